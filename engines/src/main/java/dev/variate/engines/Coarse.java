package dev.variate.engines;

import dev.variate.api.Algorithm;

/** A 32-bit algorithm whose doubles are one step over 2^32, as in the JavaScript packages. */
interface Coarse extends Algorithm.Narrow, Algorithm.OwnDoubles {
  @Override
  default double nextDouble() {
    return Integer.toUnsignedLong(nextInt()) * 0x1p-32;
  }

  /** A coarse algorithm that can pass many steps at once. */
  interface Skipping extends Coarse, Algorithm.Skippable {
    /** Takes that many steps, read as unsigned. */
    void advance(long steps);

    @Override
    default void skip(long words) {
      advance(2 * words);
    }

    @Override
    default void skipDoubles(long count) {
      advance(count);
    }
  }
}
