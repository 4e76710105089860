package dev.variate.api.numerics;

import dev.variate.api.Distribution;
import dev.variate.api.Support;
import java.util.function.DoublePredicate;

/**
 * Bisection over the doubles in their order, which takes at most 64 steps, and the default
 * quantiles. Plugins may sample through those, so their bits are fixed.
 */
public final class Inversion {
  private Inversion() {}

  public static double quantile(Distribution d, double p) {
    if (!(p >= 0 && p <= 1 && hasCdf(d))) {
      return Double.NaN;
    }
    if (p == 0 || p == 1) {
      return p == 0 ? d.support().lower() : d.support().upper();
    }
    return least(d, x -> d.cdf(x) >= p);
  }

  public static double isf(Distribution d, double q) {
    if (!(q >= 0 && q <= 1 && hasCdf(d))) {
      return Double.NaN;
    }
    if (q == 0 || q == 1) {
      return q == 0 ? d.support().upper() : d.support().lower();
    }
    return least(d, x -> d.sf(x) <= q);
  }

  public static boolean hasCdf(Distribution d) {
    return !Double.isNaN(d.cdf(inside(d.support())));
  }

  /** A point at which to probe a function: finite, and if possible neither of its ends. */
  public static double inside(Support support) {
    double lower = support.lower();
    double upper = support.upper();
    if (Double.isFinite(lower) && Double.isFinite(upper)) {
      return Math.max(lower, lower / 2 + upper / 2);
    }
    return Math.min(Math.max(1, lower + 1), upper - 1);
  }

  private static double least(Distribution d, DoublePredicate reached) {
    return leastNear(d.support(), d instanceof Distribution.Discrete, Double.NaN, reached);
  }

  /**
   * The least point of the support where a monotone predicate holds, or else its upper end. A guess
   * inside the support cuts the work to twice the logarithm of its error.
   */
  public static double leastNear(
      Support support, boolean discrete, double guess, DoublePredicate reached) {
    long low = rank(support.lower(), discrete);
    long high = rank(support.upper(), discrete);
    if (support.contains(guess)) {
      long probe = rank(guess, discrete);
      for (long step = 1; low <= probe && probe <= high && low < high && step < 1L << 40; ) {
        if (probe == high || reached.test(unrank(probe, discrete))) {
          high = probe;
          probe -= step;
        } else {
          low = probe + 1;
          probe += step;
        }
        step *= 4;
      }
    }
    while (low < high) {
      long middle = (low & high) + ((low ^ high) >> 1);
      if (reached.test(unrank(middle, discrete))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return unrank(low, discrete) + 0.0;
  }

  /** The greatest integer, or else the greatest double, below x. */
  public static double before(double x, boolean discrete) {
    return discrete ? Math.min(x - 1, Math.nextDown(x)) : Math.nextDown(x);
  }

  // From 2^52 on every double is an integer; below, integers are their own ranks.
  private static final long ALL_INTEGERS = 1L << 52;
  private static final long FRACTIONS = Double.doubleToRawLongBits(0x1p52) - ALL_INTEGERS;

  /** The place of x among the doubles, or among those that are integers. */
  private static long rank(double x, boolean discrete) {
    double size = Math.abs(x);
    long bits = Double.doubleToRawLongBits(size);
    long rank = !discrete ? bits : size < 0x1p52 ? (long) size : bits - FRACTIONS;
    return x < 0 ? -rank : rank;
  }

  private static double unrank(long rank, boolean discrete) {
    long size = Math.abs(rank);
    double x =
        discrete && size < ALL_INTEGERS
            ? (double) size
            : Double.longBitsToDouble(discrete ? size + FRACTIONS : size);
    return rank < 0 ? -x : x;
  }
}
