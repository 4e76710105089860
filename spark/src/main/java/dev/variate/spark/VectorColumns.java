package dev.variate.spark;

import dev.variate.registry.VectorGenerator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.apache.spark.sql.execution.vectorized.OnHeapColumnVector;

/** Draws a task's vectors once, and deals their coordinates out to the columns x0, x1 and so on. */
final class VectorColumns implements IntConsumer {
  private static final String PREFIX = "x";

  /** Vectors are drawn this many coordinates at a time, however long they are. */
  private static final int BUFFER = 1 << 16;

  private record Coordinate(int index, OnHeapColumnVector column) {}

  private final VectorGenerator generator;
  private final List<Coordinate> wanted = new ArrayList<>();
  private final double[] rows;

  /** Takes a copy of the generator, and skips it to the task's first row. */
  VectorColumns(VectorGenerator original, long start) {
    generator = original.copy();
    generator.skip(start);
    rows = new double[Math.max(1, BUFFER / generator.dimension()) * generator.dimension()];
  }

  static String name(int coordinate) {
    return PREFIX + coordinate;
  }

  void add(String name, OnHeapColumnVector column) {
    wanted.add(new Coordinate(Integer.parseInt(name.substring(PREFIX.length())), column));
  }

  /** Puts that many next vectors in the columns. */
  @Override
  public void accept(int count) {
    int dimension = generator.dimension();
    boolean whole = generator.isWhole();
    for (int from = 0; from < count && !wanted.isEmpty(); from += rows.length / dimension) {
      int drawn = Math.min(rows.length / dimension, count - from);
      generator.fill(rows, 0, drawn * dimension);
      for (Coordinate coordinate : wanted) {
        for (int i = 0; i < drawn; i++) {
          double value = rows[i * dimension + coordinate.index()];
          if (whole) {
            coordinate.column().putLong(from + i, exact(value));
          } else {
            coordinate.column().putDouble(from + i, value);
          }
        }
      }
    }
  }

  private static long exact(double value) {
    if (!(Math.abs(value) < 0x1p63)) {
      throw new IllegalArgumentException("the value " + value + " does not fit the type long");
    }
    return (long) value;
  }
}
