package dev.variate.cli;

import dev.variate.cli.format.Layout;
import dev.variate.registry.Configuration;
import dev.variate.registry.Registry;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/** What {@code sample} draws from: single values, the rows of a set, or vectors. */
interface Rows {
  static Rows open(Registry registry, Configuration configuration) {
    return registry.isVector(configuration)
        ? new VectorRows(registry.vectorGenerator(configuration))
        : Columns.open(registry, configuration);
  }

  /** The names of the values in a row. */
  List<String> keys();

  /** How the values are arranged if the rows lie along these axes. */
  Layout layout(List<Long> axes);

  default boolean isSet() {
    return false;
  }

  /** Whether the values are those of the profile stdlib, whose text has a rule of its own. */
  default boolean isStdlib() {
    return false;
  }

  void skip(long rows);

  /** Fills the array with whole rows; {@code asFloats} rounds as a fill of floats does. */
  void fill(double[] rows, boolean asFloats, @Nullable ForkJoinPool pool);

  /** The snapshot of all the columns. */
  String toJSON();

  /** Returns a snapshot, or refuses the lack of one. */
  static String required(@Nullable String json) {
    if (json == null) {
      throw new IllegalArgumentException(
          "--snapshot needs an engine with a state; secure has none");
    }
    return json;
  }
}
