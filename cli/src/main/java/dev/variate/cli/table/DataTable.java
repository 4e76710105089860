package dev.variate.cli.table;

import dev.variate.cli.io.Input;
import dev.variate.registry.cli.CliSupport;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A text of rows and columns, whose layout is known from its start and whose rest is unread. */
public final class DataTable {
  /** What a fit needs of the heap for each row, and for each cell that is read. */
  private static final int BYTES_PER_ROW = 56;

  private static final int BYTES_PER_CELL = 12;
  private static final int MAX_ROWS = 1_000_000_000;
  private static final int MAX_BLANK_ROWS = 10_000_000;
  private static final int NAMES_SHOWN = 20;
  private static final Pattern TOTAL =
      Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt|average|mean):?");

  /** What a column's cells must be. A weight or a flag must be there wherever a value is. */
  public enum Role {
    VALUE,
    WEIGHT,
    FLAG
  }

  /** A column to read, by its index from 0. */
  public record Request(int column, Role role) {}

  private final String source;
  private final TableText text;
  private final boolean list;
  private final char delimiter;
  private final @Nullable DecimalMark decimal;
  private final Header header;
  private final List<TableRow> firstRows;

  /**
   * Works out the layout.
   *
   * @param wanted the names of columns that will be asked for, which show where the header is
   */
  public DataTable(Input input, Dialect dialect, List<String> wanted) throws IOException {
    source = input.name();
    TableText given = TableText.of(input);
    if (given.complete() && given.head().isBlank()) {
      throw new IllegalArgumentException(source + " is empty");
    }
    Optional<String> separators = Delimiters.ofList(given, dialect);
    list = separators.isPresent();
    text = separators.map(given::splitAt).orElse(given);
    delimiter =
        list
            ? Dialect.NO_DELIMITER
            : dialect.delimiter() != null
                ? dialect.delimiter()
                : Delimiters.detect(text, dialect, source);
    decimal = dialect.decimal();
    List<TableRow> rows = Records.head(text, delimiter);
    if (rows.stream().noneMatch(TableRow::hasNumber)) {
      checkStart();
    }
    header = Header.find(rows, wanted, dialect.headerLine());
    firstRows = rows.stream().filter(row -> row.line() > header.lastLine()).toList();
  }

  /** A fault of syntax may be why no number was seen. */
  private void checkStart() {
    Records records = new Records(text.start(), delimiter, source);
    for (int row = 0; row < Records.HEAD_ROWS; row++) {
      if (records.next() == null) {
        return;
      }
    }
  }

  /** The number of columns. */
  public int width() {
    return header.names().size();
  }

  /** A column's name; one without a name is called by its position. */
  public String name(int column) {
    String name = header.names().get(column);
    return !name.isEmpty() ? name : width() == 1 ? "value" : "column " + (column + 1);
  }

  /** Whether a column has neither a name nor values, as a delimiter at each row's end leaves. */
  public boolean isEmpty(int column) {
    return header.names().get(column).isEmpty()
        && firstRows.stream().allMatch(row -> row.cell(column).isEmpty());
  }

  /** The columns that mostly hold numbers, but for those that only number the rows. */
  public List<Integer> measurements() {
    List<Integer> numeric =
        IntStream.of(Header.numericColumns(firstRows)).filter(c -> c < width()).boxed().toList();
    List<Integer> measured =
        numeric.stream().filter(c -> c > 0 || !Header.counts(firstRows, c)).toList();
    return measured.isEmpty() ? numeric : measured;
  }

  /** Whether a column has this name. */
  public boolean has(String name) {
    return IntStream.range(0, width()).anyMatch(c -> Header.key(name(c)).equals(Header.key(name)));
  }

  /** The column of this name, or else at this position from 1. */
  public int find(String name) {
    String key = Header.key(name);
    for (Predicate<String> same :
        List.<Predicate<String>>of(name::equals, other -> Header.key(other).equals(key))) {
      int[] found = IntStream.range(0, width()).filter(c -> same.test(name(c))).toArray();
      if (found.length > 1) {
        throw new IllegalArgumentException(
            "%s has several columns named %s; give a position, such as %s or %s"
                .formatted(source, CliSupport.quote(name), found[0] + 1, found[1] + 1));
      } else if (found.length == 1) {
        return found[0];
      }
    }
    int position = name.matches("\\d{1,5}") ? Integer.parseInt(name) : 0;
    if (position < 1 || position > width()) {
      throw new IllegalArgumentException(
          "%s has no column %s; %s %s"
              .formatted(
                  source,
                  CliSupport.quote(name),
                  header.lastLine() == 0 ? "it has no header, and holds" : "it has",
                  names(IntStream.range(0, width()).boxed().toList())));
    }
    return position - 1;
  }

  /** These columns' names, for a message. */
  public String names(List<Integer> columns) {
    return String.join(
            ", ", columns.stream().limit(NAMES_SHOWN).map(c -> CliSupport.quote(name(c))).toList())
        + (columns.size() > NAMES_SHOWN ? " and " + (columns.size() - NAMES_SHOWN) + " more" : "");
  }

  /**
   * Reads the rest, once.
   *
   * @param notes is told of rows that were left out
   * @param progress is told the number of rows now and then
   * @return the numbers of each request, with NaN for an empty or NA cell
   */
  public double[][] read(List<Request> requests, Consumer<String> notes, LongConsumer progress) {
    Optional<DecimalMark> common = mark(IntStream.of(Header.numericColumns(firstRows)));
    List<ColumnReader> columns =
        requests.stream()
            .map(
                request ->
                    new ColumnReader(
                        request.column(),
                        request.role(),
                        delimiter,
                        mark(IntStream.of(request.column())).or(() -> common).orElse(null)))
            .toList();
    long limit =
        Math.min(
            MAX_ROWS,
            Runtime.getRuntime().maxMemory()
                / (BYTES_PER_ROW + (long) BYTES_PER_CELL * columns.size()));
    Records records = new Records(text, delimiter, source);
    long rows = 0;
    long blanks = 0;
    TableRow total = null;
    for (TableRow row; (row = records.next()) != null; ) {
      if (row.line() <= header.lastLine()) {
        continue;
      } else if (row.isBlank()) {
        if (++blanks > MAX_BLANK_ROWS) {
          throw records.error(lineOf(row), "the limit is ten million empty rows in succession");
        }
        continue;
      }
      // In a single column, an empty line between values is an empty cell.
      blanks = width() == 1 && !list && rows > 0 ? blanks : 0;
      rows += blanks + 1;
      if (rows > limit) {
        throw records.error(
            lineOf(row),
            String.format(
                Locale.ROOT,
                "the limit for this much memory is %,d rows; raise -Xmx in JAVA_OPTS",
                limit));
      }
      for (; blanks > 0; blanks--) {
        columns.forEach(column -> column.add(""));
      }
      // Such a label means a total only in the last row.
      if (total != null) {
        add(records, total, columns);
      }
      total = isTotal(row) ? row : null;
      if (total == null) {
        add(records, row, columns);
      }
      if (rows % 65_536 == 0) {
        progress.accept(rows);
      }
    }
    if (total != null) {
      notes.accept("left out line " + total.line() + " of " + source + ", which is a total");
    }
    return columns.stream().map(ColumnReader::toArray).toArray(double[][]::new);
  }

  private Optional<DecimalMark> mark(IntStream columns) {
    return Optional.ofNullable(decimal)
        .or(
            () ->
                DecimalMark.shownBy(
                    columns
                        .boxed()
                        .flatMap(c -> firstRows.stream().map(row -> row.cell(c)))
                        .toList()));
  }

  private static boolean isTotal(TableRow row) {
    for (String cell : row.cells()) {
      if (!cell.isEmpty()) {
        return row.width() > 1 && cell.charAt(0) > '9' && TOTAL.matcher(cell).matches();
      }
    }
    return false;
  }

  private long lineOf(TableRow row) {
    return list ? 1 : row.line();
  }

  private void add(Records records, TableRow row, List<ColumnReader> columns) {
    // Between spaces an empty cell cannot be seen, so a short row leaves each cell's column open.
    if (row.width() > width() || (delimiter == ' ' && row.width() < width())) {
      throw records.error(
          row.line(),
          "the row has %s cell%s, but the header or first row has %s"
              .formatted(row.width(), row.width() == 1 ? "" : "s", width()));
    }
    boolean hasValue = false;
    for (ColumnReader column : columns) {
      try {
        boolean missing = Double.isNaN(column.add(row.cell(column.index)));
        if (missing && hasValue && column.role != Role.VALUE) {
          throw new IllegalArgumentException("the cell is empty or NA, but the row has a value");
        }
        hasValue |= !missing && column.role == Role.VALUE;
      } catch (IllegalArgumentException fault) {
        // Advice to skip a first cell such as "$5" would lose a value.
        boolean mayBeHeader =
            !firstRows.isEmpty()
                && row.line() == firstRows.get(0).line()
                && !row.hasNumber()
                && row.cell(column.index).matches("(?s)\\p{L}.*");
        throw records.error(
            lineOf(row),
            (width() == 1 ? "" : "in " + CliSupport.quote(name(column.index)) + ", ")
                + fault.getMessage()
                + (mayBeHeader && !list
                    ? "; if this line is the last of the header, say --header " + row.line()
                    : ""));
      }
    }
  }
}
