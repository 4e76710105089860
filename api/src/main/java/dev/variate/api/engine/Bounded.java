package dev.variate.api.engine;

import dev.variate.api.Algorithm;
import dev.variate.api.PortableRandom;
import dev.variate.api.words.Words;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/** Draws from a range, behind the bounded methods of {@link PortableRandom}. */
public final class Bounded {
  /** Each try fails with a chance under one half, so only a broken source gets this far. */
  private static final int TRIES = 128;

  private Bounded() {}

  /** Lemire's method (2019) on 32 bits a try. */
  public static int nextInt(Algorithm source, int bound) {
    long product = Integer.toUnsignedLong(source.nextInt()) * bound;
    if ((product & 0xffffffffL) < bound) {
      long threshold = (1L << 32) % bound;
      for (int i = 0; i < TRIES && (product & 0xffffffffL) < threshold; i++) {
        product = Integer.toUnsignedLong(source.nextInt()) * bound;
      }
    }
    return (int) (product >>> 32);
  }

  public static long between(long word, long origin, long bound) {
    return origin + Words.below(word, bound - origin);
  }

  public static double between(double unit, double origin, double bound) {
    double width = bound - origin;
    double value =
        width < Double.POSITIVE_INFINITY
            ? origin + unit * width
            : 2 * (origin / 2 + unit * (bound / 2 - origin / 2));
    return value < bound ? value : Math.nextDown(bound);
  }

  /**
   * Draws from the equally spaced doubles from the least to the greatest (Goualard 2022). Their
   * spacing is the widest gap between doubles within the bounds, so each product is exact.
   */
  public static DoubleSupplier equidistant(
      RandomGenerator source, double left, double right, double least, double greatest) {
    if (!(least <= greatest && Double.isFinite(left) && Double.isFinite(right))) {
      throw new IllegalArgumentException(
          "left and right must be finite and enclose a value, but are " + left + " and " + right);
    }
    double outermost = Math.max(Math.abs(left), Math.abs(right));
    double spacing = outermost - Math.nextDown(outermost);
    long first = ceiling(least, spacing);
    long count = -ceiling(-greatest, spacing) - first + 1;
    return () -> (first + source.nextLong(count)) * spacing;
  }

  /** The least k for which k times the spacing reaches x, also if their quotient underflows. */
  private static long ceiling(double x, double spacing) {
    long k = (long) (x / spacing);
    return k * spacing < x ? k + 1 : k;
  }

  public static void checkRange(long origin, long bound) {
    if (origin >= bound) {
      throw new IllegalArgumentException("bound must be above " + origin + ", but is " + bound);
    }
  }

  public static void checkRange(double origin, double bound) {
    if (!(origin < bound && Double.isFinite(origin) && Double.isFinite(bound))) {
      throw new IllegalArgumentException(
          "origin and bound must be finite and in order, but are " + origin + " and " + bound);
    }
  }

  public static long checkCount(long count) {
    if (count < 0) {
      throw new IllegalArgumentException("count must be 0 or more, but is " + count);
    }
    return count;
  }
}
