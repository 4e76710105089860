package dev.variate.registry.draw;

import java.util.concurrent.ForkJoinPool;

/** A run of values on one engine. Callers check ranges and counts. */
public interface Source {
  /** The next value. */
  double next();

  /** The next values, into {@code out[from]} up to but not including {@code out[to]}. */
  default void fill(double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = next();
    }
  }

  /**
   * As a plain fill of the whole array, with the pool's help where that can give the same values.
   */
  default void fill(double[] out, ForkJoinPool pool) {
    fill(out, 0, out.length);
  }

  /** Passes that many values. */
  void skip(long count);

  /** What a snapshot must hold beside the engine's state. */
  default int[] carry() {
    return new int[0];
  }

  /** Learns that the engine was given another state. */
  default void discardSpare() {}
}
