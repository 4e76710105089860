package dev.variate.cli.table;

import static dev.variate.cli.table.Dialect.NO_DELIMITER;

import dev.variate.registry.cli.CliSupport;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the delimiter, which is the one that leaves the most digits in cells that are numbers. */
final class Delimiters {
  /** A tie goes to the earlier, so that a decimal comma loses. */
  private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',', ' ');

  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=([^\\w\"\r\n])\"?[\r\n]");

  private Delimiters() {}

  /** The characters between the values, if the text is a single line of numbers. */
  static Optional<String> ofList(TableText text, Dialect dialect) {
    String line = text.head().strip();
    if (line.indexOf('\n') >= 0 || line.indexOf('\r') >= 0) {
      return Optional.empty();
    }
    String start = line.substring(0, Math.min(line.length(), 10_000));
    boolean commas =
        dialect.decimal() != DecimalMark.COMMA
            && (start.contains(", ")
                || start.startsWith("[")
                || start.matches("([^\\s;,]*+,){2}[^\\s;]*+"));
    String separators = " \t;[]" + (commas ? "," : "");
    String[] words =
        start.replaceFirst("^\\[\\s*", "").split("[" + Pattern.quote(separators) + "]+", 2);
    return words.length > 1 && Cells.isNumber(words[0])
        ? Optional.of(separators)
        : Optional.empty();
  }

  static char detect(TableText text, Dialect dialect, String source) {
    Matcher hint = EXCEL_HINT.matcher(text.head());
    if (hint.lookingAt()) {
      return hint.group(1).charAt(0);
    }
    char best = NO_DELIMITER;
    long bestScore = 0;
    for (char candidate : CANDIDATES) {
      List<TableRow> rows = Records.head(text, candidate);
      long score = score(rows);
      if (score > bestScore
          && splits(rows)
          && (candidate != ' ' || isAligned(rows, bestScore > 0))) {
        best = candidate;
        bestScore = score;
      }
    }
    List<TableRow> unsplit = Records.head(text, NO_DELIMITER);
    if (best == NO_DELIMITER) {
      return score(unsplit) > 0 ? best : ofLastRow(text);
    }
    boolean withinNumbers = (best == ',' || best == ' ') && most(unsplit, TableRow::hasNumber);
    return withinNumbers && isOneColumn(unsplit, best, dialect, source) ? NO_DELIMITER : best;
  }

  private static long score(List<TableRow> rows) {
    return rows.stream()
        .flatMap(row -> row.cells().stream())
        .filter(Cells::isNumber)
        .mapToLong(Cells::digits)
        .sum();
  }

  private static boolean splits(List<TableRow> rows) {
    return most(rows, row -> row.cells().size() > 1);
  }

  /** Whether most rows with digits pass. Only their latter half counts, which has no title. */
  private static boolean most(List<TableRow> rows, Predicate<TableRow> test) {
    List<TableRow> body =
        rows.stream()
            .filter(row -> row.cells().stream().anyMatch(cell -> Cells.digits(cell) > 0))
            .toList();
    body = body.subList(body.size() / 2, body.size());
    return 2 * body.stream().filter(test).count() > body.size();
  }

  /** Spaces also stand in text, as in "5 kg", so a table with text needs a header to match. */
  private static boolean isAligned(List<TableRow> rows, boolean hasRival) {
    int width = rows.get(rows.size() - 1).width();
    return most(rows, row -> row.cells().stream().noneMatch(Cells::isText))
        || (!hasRival
            && most(rows, row -> row.width() == width)
            && rows.stream().anyMatch(row -> row.width() == width && !row.hasNumber()));
  }

  /** For a file without numbers, so that the refusal can name its columns and cells. */
  private static char ofLastRow(TableText text) {
    for (char candidate : CANDIDATES.subList(0, CANDIDATES.indexOf(' '))) {
      List<TableRow> rows = Records.head(text, candidate);
      if (!rows.isEmpty() && rows.get(rows.size() - 1).cells().size() > 1) {
        return candidate;
      }
    }
    return NO_DELIMITER;
  }

  /** Decides on rows such as "1,5" and "1 500", which are one number or two. */
  private static boolean isOneColumn(
      List<TableRow> rows, char delimiter, Dialect dialect, String source) {
    List<TableRow> numbers = rows.stream().filter(TableRow::hasNumber).toList();
    int first = rows.indexOf(numbers.get(0));
    String header = first == 0 ? "" : rows.get(first - 1).cell(0);
    if (first > 0 && header.indexOf(delimiter) < 0) {
      return true;
    } else if (delimiter == ',' && header.matches("(?s).*,(?! ).*")) {
      return false;
    } else if (delimiter == ',' && dialect.decimal() == DecimalMark.COMMA) {
      return true;
    }
    Pattern single = Pattern.compile("[^" + delimiter + "]*|.*" + delimiter + "0\\d.*");
    if (numbers.stream().anyMatch(row -> single.matcher(row.cell(0)).matches())) {
      return true;
    }
    throw new IllegalArgumentException(
        "%s, line %s: %s may be one number or several; say %s"
            .formatted(
                source,
                numbers.get(0).line(),
                CliSupport.quote(numbers.get(0).cell(0)),
                delimiter == ','
                    ? "--decimal comma, --delimiter comma, or for thousands --delimiter none --decimal point"
                    : "--delimiter none or --delimiter space"));
  }
}
