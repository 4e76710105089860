package dev.variate.cli.table;

import dev.variate.cli.io.Input;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Jazzer's target: the bytes as a table, with and without hints. Only an {@link
 * IllegalArgumentException} in our own words may escape, and what is read must be finite or
 * missing.
 */
public final class TableTarget {
  private static final List<Dialect> DIALECTS =
      List.of(
          new Dialect(null, null, null),
          new Dialect(';', DecimalMark.COMMA, 1L),
          new Dialect(' ', DecimalMark.POINT, 0L));

  private TableTarget() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    read(input, DIALECTS.get(0), List.of());
    read(input, DIALECTS.get(input.length % DIALECTS.size()), List.of("b"));
  }

  private static void read(byte[] input, Dialect dialect, List<String> wanted) throws IOException {
    try {
      DataTable table =
          new DataTable(new Input(new ByteArrayInputStream(input), "file"), dialect, wanted);
      IntStream.range(0, table.width()).forEach(table::isEmpty);
      List<Integer> columns = wanted.isEmpty() ? table.measurements() : List.of(table.find("b"));
      double[][] numbers =
          table.read(
              columns.stream().map(c -> new DataTable.Request(c, DataTable.Role.VALUE)).toList(),
              note -> {},
              rows -> {});
      for (double[] column : numbers) {
        if (column.length != numbers[0].length
            || Arrays.stream(column).anyMatch(Double::isInfinite)) {
          throw new AssertionError("the columns are " + Arrays.deepToString(numbers));
        }
      }
    } catch (IllegalArgumentException refusal) {
      if (!String.valueOf(refusal.getMessage()).matches("(?s)(file|--header).*")) {
        throw new AssertionError("a refusal must name the file", refusal);
      }
    }
  }
}
