package dev.variate.cli.table;

import dev.variate.registry.cli.CliSupport;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns' names, and where the data begin. Only what stands above the header is passed over,
 * so a faulty cell is never taken for a title.
 *
 * @param names one for each column; empty where the file gives none
 * @param lastLine the last line before the data
 */
record Header(List<String> names, long lastLine) {
  /** A title, details of an export and the header take at most so many rows together. */
  private static final int MAX_PREAMBLE = 100;

  /** The form in which two spellings of a name are equal. */
  static String key(String name) {
    return CliSupport.key(Normalizer.normalize(name, Normalizer.Form.NFKC)).replaceAll("\\s", "");
  }

  /** Finds it among the first rows. A row that holds a wanted name is the header. */
  static Header find(List<TableRow> rows, List<String> wanted, @Nullable Long line) {
    int[] numeric = numericColumns(rows);
    int width = rows.stream().skip(rows.size() / 2).mapToInt(TableRow::width).max().orElse(0);
    List<TableRow> top = rows.subList(0, Math.min(rows.size(), MAX_PREAMBLE));
    if (line != null) {
      Optional<TableRow> given = rows.stream().filter(row -> row.line() == line).findFirst();
      if (given.isEmpty() && line > 0) {
        throw new IllegalArgumentException(
            "--header is " + line + ", but no row near the top starts on that line");
      }
      return given.map(row -> of(row, rows, width)).orElse(none(rows, 0));
    }
    int data = 0;
    while (data < top.size() && !isData(top.get(data), numeric, width)) {
      data++;
    }
    List<TableRow> above = top.subList(0, data);
    return named(top, wanted, numeric, width)
        .or(() -> afterDetails(top, above.size(), numeric, width))
        .or(() -> among(above, width))
        .map(row -> of(row, rows, width))
        .orElseGet(() -> none(rows, above.isEmpty() ? 0 : above.get(above.size() - 1).line()));
  }

  /** Those in which numbers are at least as common as text, in the latter half of the rows. */
  static int[] numericColumns(List<TableRow> rows) {
    List<TableRow> body = rows.stream().filter(TableRow::hasNumber).toList();
    List<TableRow> half = body.subList(body.size() < 8 ? 0 : body.size() / 2, body.size());
    int[] balance = new int[half.stream().mapToInt(TableRow::width).max().orElse(0)];
    for (TableRow row : half) {
      for (int c = 0; c < row.width(); c++) {
        balance[c] += Cells.isNumber(row.cell(c)) ? 3 : Cells.isText(row.cell(c)) ? -2 : 0;
      }
    }
    return IntStream.range(0, balance.length).filter(c -> balance[c] > 0).toArray();
  }

  private static boolean isData(TableRow row, int[] numeric, int width) {
    long like = IntStream.of(numeric).filter(c -> isNumberLike(row.cell(c))).count();
    long present = IntStream.of(numeric).filter(c -> !Cells.isMissing(row.cell(c))).count();
    boolean numbers = like > 0 && 2 * like >= present;
    boolean missing =
        row.cells().size() >= width && row.cells().stream().allMatch(Cells::isMissing);
    return (numbers && !row.cell(0).matches("#( .*)?")) || missing;
  }

  /** A mistyped number at the top must be refused, and not become a name. */
  private static boolean isNumberLike(String cell) {
    return Cells.isNumber(cell)
        || cell.matches("(?i)[-+]?inf(inity)?")
        || (cell.matches("[-+<>~(]?[\\d.,]+\\S{0,3}") && 2 * Cells.digits(cell) >= cell.length());
  }

  /** The fullest row with a wanted name, or the last of those; a title may repeat the name. */
  private static Optional<TableRow> named(
      List<TableRow> rows, List<String> wanted, int[] numeric, int width) {
    List<String> keys =
        wanted.stream()
            .filter(name -> !name.matches("\\d{1,5}") || Integer.parseInt(name) > width)
            .map(Header::key)
            .toList();
    TableRow best = null;
    for (TableRow row : rows) {
      if (row.cells().stream().anyMatch(cell -> keys.contains(key(cell)))) {
        best = best == null || filled(row) >= filled(best) ? row : best;
      } else if (isData(row, numeric, width) && (best != null || Cells.isNumber(row.cell(0)))) {
        break;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The header below details such as "Rows,120", which only look like data. */
  private static Optional<TableRow> afterDetails(
      List<TableRow> rows, int first, int[] numeric, int width) {
    for (int i = first; i < rows.size() && !Cells.isNumber(rows.get(i).cell(0)); i++) {
      TableRow row = rows.get(i);
      if (i > first
          && row.width() >= width
          && !row.hasNumber()
          && IntStream.of(numeric).allMatch(c -> Cells.isText(row.cell(c)))) {
        boolean apart =
            row.line() > rows.get(i - 1).line() + 1
                && among(rows.subList(0, first), width).isEmpty();
        boolean wider = rows.subList(0, i).stream().allMatch(detail -> detail.width() < width);
        return apart || wider ? Optional.of(row) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** Of the rows of text just above the data, the first with the most different names. */
  private static Optional<TableRow> among(List<TableRow> above, int width) {
    int from = above.size() - 1;
    while (from > 0
        && above.get(from - 1).line() + 1 == above.get(from).line()
        && !isTitle(above.get(from - 1), above.get(from))) {
      from--;
    }
    return above.subList(Math.max(0, from), above.size()).stream()
        .filter(row -> (row.width() > 1 || width <= 2) && !row.cell(0).startsWith("sep="))
        .filter(row -> width != 2 || row.cells().size() > 1)
        .max(Comparator.comparingLong(row -> Math.min(width, filled(row))));
  }

  private static boolean isTitle(TableRow row, TableRow below) {
    return row.cell(0).startsWith("#")
        || row.cell(0).startsWith("sep=")
        || (row.width() == 1
            && row.cell(0).split("\\s+", 4).length > 2
            && Cells.digits(below.cell(0)) == 0
            && !isUnits(below));
  }

  private static long filled(TableRow row) {
    return row.cells().stream().filter(cell -> !cell.isEmpty()).distinct().count();
  }

  private static boolean isUnits(TableRow row) {
    return row.cells().stream().allMatch(cell -> cell.matches("|\\(\\D.*\\)|\\[\\D.*]"));
  }

  private static Header of(TableRow row, List<TableRow> rows, int width) {
    List<String> names = new ArrayList<>(row.cells());
    List<TableRow> below = rows.subList(rows.indexOf(row) + 1, rows.size());
    // NumPy writes its header as a comment.
    if (names.get(0).equals("#") && names.size() > width) {
      names.remove(0);
    }
    names.replaceAll(name -> name.replaceFirst("^# (?=\\S)", ""));
    // R's write.table gives the column of row numbers no name.
    if (names.size() == width - 1 && counts(below, 0)) {
      names.add(0, "");
    }
    boolean units = !below.isEmpty() && isUnits(below.get(0));
    return new Header(names, units ? below.get(0).line() : row.line());
  }

  private static Header none(List<TableRow> rows, long lastLine) {
    int width =
        rows.stream()
            .filter(row -> row.line() > lastLine)
            .findFirst()
            .map(row -> row.cells().size())
            .orElse(1);
    return new Header(IntStream.range(0, width).mapToObj(c -> "").toList(), lastLine);
  }

  /** Whether a column numbers the rows, from 0 or 1. */
  static boolean counts(List<TableRow> rows, int column) {
    int start = !rows.isEmpty() && rows.get(0).cell(column).equals("0") ? 0 : 1;
    return rows.size() > 2
        && IntStream.range(0, rows.size())
            .allMatch(i -> rows.get(i).cell(column).equals(Integer.toString(start + i)));
  }
}
