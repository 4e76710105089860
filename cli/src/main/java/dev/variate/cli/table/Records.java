package dev.variate.cli.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of a text with a known delimiter. */
final class Records {
  static final int MAX_ROW_LENGTH = 1 << 18;
  static final int MAX_COLUMNS = 16_384;

  /** So many rows show the layout. */
  static final int HEAD_ROWS = 1000;

  /** The parser lets an open quote swallow the rest, so we add a last row that must come out. */
  private static final String END = "\uffff";

  private final Iterator<CsvRecord> records;
  private final char delimiter;
  private final String source;
  private long line;

  Records(TableText text, char delimiter, String source) {
    String head = text.head();
    String around = delimiter == '\t' ? " " : "[ \t]";
    String edge = "[\\r\\n" + Pattern.quote(String.valueOf(delimiter)) + "]";
    boolean padded =
        delimiter != ' '
            && head.indexOf('"') >= 0
            && Pattern.compile("(?:^|" + edge + ")" + around + "++\"|\"" + around + "++" + edge)
                .matcher(head)
                .find();
    this.delimiter = delimiter;
    this.source = source;
    this.records =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(padded)
            .maxBufferSize(2 * MAX_ROW_LENGTH)
            .build(
                CsvRecordHandler.builder()
                    .maxFields(MAX_COLUMNS)
                    .maxFieldSize(MAX_ROW_LENGTH)
                    .maxRecordSize(MAX_ROW_LENGTH)
                    .build(),
                withEnd(text.all()))
            .iterator();
  }

  /** The first rows, as far as they can be read with this delimiter. */
  static List<TableRow> head(TableText text, char delimiter) {
    Records records = new Records(text.start(), delimiter, "");
    List<TableRow> rows = new ArrayList<>();
    try {
      for (TableRow row; rows.size() <= HEAD_ROWS && (row = records.next()) != null; ) {
        if (!row.isBlank()) {
          rows.add(row);
        }
      }
    } catch (IllegalArgumentException malformed) {
      // If this is the delimiter, reading the whole text says so.
      return rows;
    }
    return text.complete() || rows.size() < 2 ? rows : rows.subList(0, rows.size() - 1);
  }

  /** The next row, or null at the end. */
  @Nullable TableRow next() {
    try {
      return records.hasNext() ? row(records.next()) : null;
    } catch (CsvParseException e) {
      throw malformed(e);
    }
  }

  private @Nullable TableRow row(CsvRecord record) {
    line = record.getStartingLineNumber();
    List<String> cells = new ArrayList<>(record.getFieldCount());
    for (int i = 0; i < record.getFieldCount(); i++) {
      String cell = record.getField(i);
      if (cell.endsWith(END) && !records.hasNext()) {
        if (cell.equals(END)) {
          return null;
        }
        throw error(line, "a quote is never closed");
      }
      // Runs of spaces align columns.
      if (delimiter != ' ' || !cell.isEmpty()) {
        cells.add(Cells.strip(cell));
      }
    }
    return new TableRow(line, cells);
  }

  private IllegalArgumentException malformed(CsvParseException e) {
    String cause = e.getMessage() + " " + e.getCause();
    long start =
        Pattern.compile("line (\\d{1,18})")
            .matcher(cause)
            .results()
            .mapToLong(found -> Long.parseLong(found.group(1)))
            .findFirst()
            .orElse(line + 1);
    return error(
        start,
        cause.contains("closing quote")
            ? "text follows a closing quote; a quote within a quoted cell is written twice"
            : "the row is over the limit of %s characters or %s cells, or a quote is never closed"
                .formatted(MAX_ROW_LENGTH, MAX_COLUMNS));
  }

  IllegalArgumentException error(long line, String message) {
    return new IllegalArgumentException(source + ", line " + line + ": " + message);
  }

  private static Reader withEnd(Reader text) {
    Reader end = new StringReader("\n" + END);
    return new Reader() {
      private boolean ended;

      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        int count = ended ? -1 : text.read(buffer, offset, length);
        ended = count < 0;
        return ended ? end.read(buffer, offset, length) : count;
      }

      @Override
      public void close() {}
    };
  }
}
