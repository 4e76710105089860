package dev.variate.cli;

import dev.variate.api.VectorDistribution;
import dev.variate.cli.format.Layout;
import dev.variate.registry.VectorGenerator;
import dev.variate.registry.streams.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A vector a row. The coordinates are named x0, x1 and so on. */
record VectorRows(VectorGenerator generator) implements Rows {
  static List<String> keys(int dimension) {
    return IntStream.range(0, dimension).mapToObj(i -> "x" + i).toList();
  }

  @Override
  public List<String> keys() {
    return keys(generator.dimension());
  }

  @Override
  public Layout layout(List<Long> axes) {
    List<Long> shape = new ArrayList<>(axes);
    shape.add((long) generator.dimension());
    return new Layout(keys(), shape, generator.isWhole(), false);
  }

  @Override
  public void skip(long rows) {
    generator.skip(rows);
  }

  @Override
  public void fill(double[] rows, boolean asFloats, @Nullable ForkJoinPool pool) {
    if (pool == null) {
      generator.fill(rows);
    } else {
      generator.parallelFill(rows, pool);
    }
    for (int i = 0; asFloats && i < rows.length; i++) {
      rows[i] = narrow(rows[i]);
    }
  }

  /** A value may lose its last digits, but a count may not, and a uniform stays below 1. */
  private float narrow(double value) {
    float nearest = (float) value;
    if (nearest != value && (Float.isInfinite(nearest) || generator.isWhole())) {
      throw new IllegalArgumentException(
          "the value " + NumberText.of(value) + " does not fit the type float; use f64");
    }
    return nearest == 1 && generator.distribution() instanceof VectorDistribution.Copula
        ? Math.nextDown(1f)
        : nearest;
  }

  @Override
  public String toJSON() {
    return Rows.required(generator.toJSON());
  }
}
