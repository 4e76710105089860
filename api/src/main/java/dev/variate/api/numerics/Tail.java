package dev.variate.api.numerics;

import dev.variate.api.Distribution;
import dev.variate.api.Support;

/** One side of a distribution, so that what holds for both is written once. */
public enum Tail {
  /** The values at or below a point. */
  LOWER(-1),
  /** The values above a point. */
  UPPER(1);

  /** The direction away from the middle. */
  final int outward;

  Tail(int outward) {
    this.outward = outward;
  }

  Tail other() {
    return this == LOWER ? UPPER : LOWER;
  }

  double end(Support support) {
    return this == LOWER ? support.lower() : support.upper();
  }

  /** The mass of this tail, in logarithms where a plain number would lose digits. */
  Mass of(Distribution d, double x) {
    if (Double.isInfinite(x)) {
      return new Mass(x * outward > 0 ? 0 : 1, 0);
    }
    double plain = this == LOWER ? d.cdf(x) : d.sf(x);
    if (plain > Mass.LEAST_PLAIN) {
      return new Mass(plain, 0);
    }
    return plain < 0 ? Mass.NONE : Mass.ofLog(this == LOWER ? d.logCdf(x) : d.logSf(x));
  }

  double invert(Distribution d, double probability) {
    return this == LOWER ? d.quantile(probability) : d.isf(probability);
  }
}
