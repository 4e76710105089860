package dev.variate.cli;

import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Registry;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/** One generator, or a set's generators side by side, drawn row by row. */
final class Columns {
  private final @Nullable GeneratorSet set;
  private final List<Generator> generators;

  private double[] column = new double[0];
  private float[] floats = new float[0];

  private Columns(Generator generator) {
    this.set = null;
    this.generators = List.of(generator);
  }

  private Columns(GeneratorSet set) {
    this.set = set;
    this.generators = set.keys().stream().map(set::get).toList();
  }

  static Columns open(Registry registry, Configuration configuration) {
    return configuration.isSet()
        ? new Columns(registry.generatorSet(configuration))
        : new Columns(registry.generator(configuration));
  }

  void skip(long rows) {
    for (Generator generator : generators) {
      generator.skip(rows);
    }
  }

  boolean isSet() {
    return set != null;
  }

  List<String> keys() {
    return set != null ? set.keys() : List.of(generators.get(0).name());
  }

  List<Generator> generators() {
    return generators;
  }

  /** The snapshot of all the columns. */
  String toJSON() {
    String json = set != null ? set.toJSON() : generators.get(0).toJSON();
    if (json == null) {
      throw new IllegalArgumentException(
          "--snapshot needs an engine with a state; secure has none");
    }
    return json;
  }

  /** Fills the array with whole rows; {@code asFloats} rounds as a fill of floats does. */
  void fill(double[] rows, boolean asFloats, @Nullable ForkJoinPool pool) {
    int width = generators.size();
    if (width == 1) {
      fill(generators.get(0), rows, asFloats, pool);
      return;
    }
    if (column.length != rows.length / width) {
      column = new double[rows.length / width];
    }
    for (int c = 0; c < width; c++) {
      fill(generators.get(c), column, asFloats, pool);
      for (int row = 0; row < column.length; row++) {
        rows[row * width + c] = column[row];
      }
    }
  }

  private void fill(
      Generator generator, double[] out, boolean asFloats, @Nullable ForkJoinPool pool) {
    if (asFloats) {
      if (floats.length != out.length) {
        floats = new float[out.length];
      }
      generator.fill(floats);
      for (int i = 0; i < out.length; i++) {
        out[i] = floats[i];
      }
    } else if (pool != null) {
      generator.parallelFill(out, pool);
    } else {
      generator.fill(out);
    }
  }
}
