package dev.variate.cli.table;

import dev.variate.registry.cli.CliSupport;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Collects one column's numbers, with NaN for an empty or NA cell. */
final class ColumnReader {
  final int index;
  final DataTable.Role role;
  private final char delimiter;
  private final DoubleStream.Builder numbers = DoubleStream.builder();
  private @Nullable DecimalMark mark;

  ColumnReader(int index, DataTable.Role role, char delimiter, @Nullable DecimalMark mark) {
    this.index = index;
    this.role = role;
    this.delimiter = delimiter;
    this.mark = mark;
  }

  /** Adds a cell and returns its number. The error of a faulty one does not say where it is. */
  double add(String cell) {
    double number = parse(cell);
    numbers.add(number);
    return number;
  }

  double[] toArray() {
    return numbers.build().toArray();
  }

  private double parse(String cell) {
    double number = mark == null ? parseUndecided(cell) : mark.parse(cell);
    if (Double.isNaN(number) && Cells.isMissing(cell)) {
      return number;
    } else if (role == DataTable.Role.FLAG) {
      number = Double.isNaN(number) ? Cells.flag(cell) : number;
      if (number != 0 && number != 1) {
        throw refusal(cell, "is not 0 or 1");
      }
    } else if (Double.isNaN(number)) {
      throw refusal(
          cell,
          Cells.isNumber(cell)
              ? "is not a number with a decimal " + (mark == DecimalMark.COMMA ? "comma" : "point")
              : cell.matches("(?i)[-+]?(inf(inity)?|\u221e)")
                  ? "is not finite"
                  : "is not a number");
    } else if (Double.isInfinite(number)) {
      throw refusal(cell, "is beyond the range of a double");
    } else if (role == DataTable.Role.WEIGHT && number < 0) {
      throw refusal(cell, "is a negative weight");
    }
    return number;
  }

  /** The first cell that holds a mark settles it, if it can. */
  private double parseUndecided(String cell) {
    double point = DecimalMark.POINT.parse(cell);
    if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
      return point;
    }
    double comma = DecimalMark.COMMA.parse(cell);
    if (Double.isNaN(point) != Double.isNaN(comma)) {
      mark = Double.isNaN(point) ? DecimalMark.COMMA : DecimalMark.POINT;
    } else if (Double.isNaN(point)) {
      return point;
    } else if (cell.contains(",") == (delimiter == ';')) {
      // Semicolons go with decimal commas, and every other delimiter with points.
      mark = delimiter == ';' ? DecimalMark.COMMA : DecimalMark.POINT;
    } else {
      throw refusal(cell, "may have decimals or thousands; say --decimal point or --decimal comma");
    }
    return mark == DecimalMark.POINT ? point : comma;
  }

  private static IllegalArgumentException refusal(String cell, String problem) {
    return new IllegalArgumentException(CliSupport.quote(cell) + " " + problem);
  }
}
