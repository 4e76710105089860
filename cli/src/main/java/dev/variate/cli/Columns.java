package dev.variate.cli;

import dev.variate.cli.format.Layout;
import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Registry;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/** One generator, or a set's generators side by side, drawn row by row. */
final class Columns implements Rows {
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

  @Override
  public void skip(long rows) {
    for (Generator generator : generators) {
      generator.skip(rows);
    }
  }

  @Override
  public boolean isSet() {
    return set != null;
  }

  @Override
  public List<String> keys() {
    return set != null ? set.keys() : List.of(generators.get(0).name());
  }

  @Override
  public Layout layout(List<Long> axes) {
    boolean whole = generators.stream().allMatch(Generator::isWhole);
    return isSet()
        ? new Layout(keys(), List.of(axes.get(0), (long) generators.size()), whole, true)
        : new Layout(axes.size() > 1 ? List.of() : keys(), axes, whole, false);
  }

  @Override
  public boolean isStdlib() {
    return generators.get(0).profile().equals("stdlib");
  }

  @Override
  public String toJSON() {
    return Rows.required(set != null ? set.toJSON() : generators.get(0).toJSON());
  }

  @Override
  public void fill(double[] rows, boolean asFloats, @Nullable ForkJoinPool pool) {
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
