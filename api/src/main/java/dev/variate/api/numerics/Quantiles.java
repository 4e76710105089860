package dev.variate.api.numerics;

import dev.variate.api.Distribution;
import dev.variate.api.MixedDistribution;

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
    double x = p > 0.5 ? search(d, tail.other(), 1 - p, guess) : search(d, tail, p, guess);
    return atStep(d, tail, p, x, 0);
  }

  private static double search(Distribution d, Tail tail, double p, double guess) {
    boolean discrete = d instanceof Distribution.Discrete;
    return Inversion.leastNear(
        d.support(), discrete, guess, x -> tail.reaches(tail.probability(d, x), p));
  }

  /**
   * The inverse x of p, or the atom before it if that atom's step misses p only by rounding. Such a
   * step is taken to be exact: the median of four equally likely values is the second, even if the
   * cdf there comes out as 0.49999999999999994.
   *
   * @param error the relative error of the tails, beyond the usual rounding
   */
  public static double atStep(Distribution d, Tail tail, double p, double x, double error) {
    if (!(p > 0
        && p < 1
        && (d instanceof Distribution.Discrete || d instanceof MixedDistribution))) {
      return x;
    }
    if (p > 0.5) {
      // The larger tail has a rounding of its own, which the smaller one does not show.
      double own = search(d, tail, p, x);
      if (own < x && tail.probability(d, own) == p && isClearStep(d, own, Math.ulp(p))) {
        return own;
      }
    }
    double small = Math.min(p, 1 - p);
    double slack = small * (0x1p-44 - 0x1p-50 * StrictMath.log(small) + error);
    double atom =
        p > 0.5
            ? search(d, tail.other(), small - tail.outward * (slack + 0x1p-54), x)
            : search(d, tail, p + tail.outward * slack, x);
    if (atom == x || tail.probability(d, atom) == p) {
      return atom;
    }
    boolean exact = isAtom(d, x) && tail.probability(d, x) == p;
    return !exact && isClearStep(d, atom, Math.max(slack, Math.ulp(p))) ? atom : x;
  }

  /** Steps as small as the rounding cannot be told apart. */
  private static boolean isClearStep(Distribution d, double x, double rounding) {
    return isAtom(d, x) && d.pdf(x) > 64 * rounding;
  }

  /** Whether x has a probability of its own, even one that underflows. */
  public static boolean isAtom(Distribution d, double x) {
    return d instanceof MixedDistribution mixed
        ? mixed.mass(x) > 0 || (Double.isFinite(x) && mixed.nextAtom(Math.nextDown(x)) == x)
        : d instanceof Distribution.Discrete && d.logPdf(x) > Double.NEGATIVE_INFINITY;
  }
}
