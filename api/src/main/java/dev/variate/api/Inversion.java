package dev.variate.api;

import java.util.function.DoublePredicate;

/** Quantiles from a cdf alone, by bisecting the doubles in their order: at most 64 steps. */
final class Inversion {
  private Inversion() {}

  static double quantile(Distribution d, double p) {
    if (!isDefined(d, p)) {
      return Double.NaN;
    }
    return p == 1 ? d.support().upper() : least(d, x -> d.cdf(x) >= p);
  }

  static double isf(Distribution d, double q) {
    if (!isDefined(d, q)) {
      return Double.NaN;
    }
    return q == 0 ? d.support().upper() : least(d, x -> d.sf(x) <= q);
  }

  private static boolean isDefined(Distribution d, double probability) {
    Support support = d.support();
    double inside = Math.min(Math.max(1, support.lower()), support.upper());
    return probability >= 0 && probability <= 1 && !Double.isNaN(d.cdf(inside));
  }

  private static double least(Distribution d, DoublePredicate reached) {
    boolean whole = d instanceof Distribution.Discrete;
    long low = rank(d.support().lower());
    long high = rank(d.support().upper());
    while (low < high) {
      long middle = (low & high) + ((low ^ high) >> 1);
      double x = unrank(middle);
      if (reached.test(whole ? Math.floor(x) : x)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return unrank(low) + 0.0;
  }

  private static long rank(double x) {
    long bits = Double.doubleToRawLongBits(x);
    return bits < 0 ? Long.MIN_VALUE - bits : bits;
  }

  private static double unrank(long rank) {
    return Double.longBitsToDouble(rank < 0 ? Long.MIN_VALUE - rank : rank);
  }
}
