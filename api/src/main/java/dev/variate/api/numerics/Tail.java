package dev.variate.api.numerics;

import dev.variate.api.Distribution;
import dev.variate.api.Support;

/** One side of a distribution, so that what holds for both is written once. */
public enum Tail {
  /** The values at or below a point. */
  LOWER(-1),
  /** The values above a point. */
  UPPER(1);

  /** The sign of the direction away from the middle. */
  public final int outward;

  Tail(int outward) {
    this.outward = outward;
  }

  public Tail other() {
    return this == LOWER ? UPPER : LOWER;
  }

  public double end(Support support) {
    return this == LOWER ? support.lower() : support.upper();
  }

  /** The cdf or the survival function. */
  public double probability(Distribution d, double x) {
    return this == LOWER ? d.cdf(x) : d.sf(x);
  }

  public double logProbability(Distribution d, double x) {
    return this == LOWER ? d.logCdf(x) : d.logSf(x);
  }

  /** The probability, from its logarithm where it underflows. */
  public Mass mass(Distribution d, double x) {
    if (Double.isInfinite(x)) {
      return x * outward > 0 ? Mass.NONE : Mass.ONE;
    }
    double plain = probability(d, x);
    if (plain > Mass.LEAST_PLAIN) {
      return new Mass(plain, 0);
    }
    return plain < 0 ? Mass.NONE : Mass.ofLog(logProbability(d, x));
  }

  /** The quantile or the inverse survival function. */
  public double invert(Distribution d, double probability) {
    return this == LOWER ? d.quantile(probability) : d.isf(probability);
  }

  /** Whether a point with this tail probability lies at or above the inverse of p. */
  public boolean reaches(double probability, double p) {
    return this == LOWER ? probability >= p : probability <= p;
  }
}
