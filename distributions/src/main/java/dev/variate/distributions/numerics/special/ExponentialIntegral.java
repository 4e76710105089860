package dev.variate.distributions.numerics.special;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.MathConstants.EULER;

/** The exponential integral E₁(x), the integral of exp(-t) / t from x to infinity. */
public final class ExponentialIntegral {
  private ExponentialIntegral() {}

  /** e^x E₁(x) for x above 0, by the series or continued fraction in DLMF 6.6.2 and 6.9.1. */
  public static double scaled(double x) {
    if (x < 1) {
      double series = 0;
      for (int k = 20; k > 0; k--) {
        series = x / k * (1.0 / k - series);
      }
      return exp(x) * (series - EULER - log(x));
    }
    double fraction = 0;
    for (int k = 120; k > 0; k--) {
      fraction = k / (1 + k / (x + fraction));
    }
    return 1 / (x + fraction);
  }
}
