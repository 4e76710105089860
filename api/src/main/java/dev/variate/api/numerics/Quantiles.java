package dev.variate.api.numerics;

import dev.variate.api.Distribution;

/** Quantiles of any distribution from its cdf and survival function. */
public final class Quantiles {
  private Quantiles() {}

  /** The least x with {@code cdf(x) >= p}. A guess, which may be NaN, only saves work. */
  public static double quantile(Distribution d, double p, double guess) {
    return invert(d, Tail.LOWER, p, guess);
  }

  /** The least x with {@code sf(x) <= q}. A guess, which may be NaN, only saves work. */
  public static double isf(Distribution d, double q, double guess) {
    return invert(d, Tail.UPPER, q, guess);
  }

  private static double invert(Distribution d, Tail tail, double p, double guess) {
    if (!(p > 0 && p < 1)) {
      return p == 0 ? tail.end(d.support()) : p == 1 ? tail.other().end(d.support()) : Double.NaN;
    }
    boolean discrete = d instanceof Distribution.Discrete;
    if (p > 0.5 && !discrete) {
      return invert(d, tail.other(), 1 - p, guess);
    }
    return Inversion.leastNear(
        d.support(), discrete, guess, tail == Tail.LOWER ? x -> d.cdf(x) >= p : x -> d.sf(x) <= p);
  }
}
