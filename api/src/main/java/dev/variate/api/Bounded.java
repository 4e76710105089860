package dev.variate.api;

import dev.variate.api.words.Words;

/** Draws from a range, behind the bounded methods of {@link PortableRandom}. */
final class Bounded {
  /** Each try fails with a chance under one half, so only a broken source gets this far. */
  private static final int TRIES = 128;

  private Bounded() {}

  /** Lemire's method (2019) on 32 bits a try. */
  static int nextInt(Algorithm source, int bound) {
    long product = Integer.toUnsignedLong(source.nextInt()) * bound;
    if ((product & 0xffffffffL) < bound) {
      long threshold = (1L << 32) % bound;
      for (int i = 0; i < TRIES && (product & 0xffffffffL) < threshold; i++) {
        product = Integer.toUnsignedLong(source.nextInt()) * bound;
      }
    }
    return (int) (product >>> 32);
  }

  static long between(long word, long origin, long bound) {
    return origin + Words.below(word, bound - origin);
  }

  static double between(double unit, double origin, double bound) {
    double width = bound - origin;
    double value =
        width < Double.POSITIVE_INFINITY
            ? origin + unit * width
            : 2 * (origin / 2 + unit * (bound / 2 - origin / 2));
    return value < bound ? value : Math.nextDown(bound);
  }

  static void checkRange(long origin, long bound) {
    if (origin >= bound) {
      throw new IllegalArgumentException("bound must be above " + origin + ", but is " + bound);
    }
  }

  static void checkRange(double origin, double bound) {
    if (!(origin < bound && Double.isFinite(origin) && Double.isFinite(bound))) {
      throw new IllegalArgumentException(
          "origin and bound must be finite and in order, but are " + origin + " and " + bound);
    }
  }

  static long checkCount(long count) {
    if (count < 0) {
      throw new IllegalArgumentException("count must be 0 or more, but is " + count);
    }
    return count;
  }
}
