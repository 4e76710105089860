package dev.variate.api;

import java.util.random.RandomGenerator;

/** Truncation by inversion of the base distribution's cdf. */
record Truncation(Distribution base, double lower, double upper) implements Truncated {
  static Truncated of(Distribution base, double lower, double upper) {
    if (!(base.cdf(upper) > base.cdf(lower))) {
      throw new IllegalArgumentException("truncate: no mass from " + lower + " to " + upper);
    }
    return new Truncation(base, lower, upper);
  }

  @Override
  public double sample(RandomGenerator random) {
    return base.quantile(random.nextDouble(base.cdf(lower), base.cdf(upper)));
  }
}
