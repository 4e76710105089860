package dev.variate.distributions.numerics.special;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;

import dev.variate.distributions.numerics.elementary.Polynomials;

/**
 * The logarithm of the gamma function on the positive numbers, to a few units in the last place.
 */
public final class LogGamma {
  /** log Γ(2 + t) / t for t within 1/2 of 0: its interpolant at 18 Chebyshev nodes. */
  private static final double[] NEAR_TWO = {
    2.7475390051909663e-07, -5.811277768921246e-07, 9.242852225162277e-07,
    -1.9743106888421067e-06, 4.3828545383846665e-06, -9.45628851510172e-06,
    2.050601970174762e-05, -4.4923727564247656e-05, 9.945761692157133e-05,
    -0.00022315497746292723, 0.0005096695196526673, -0.0011927539009983087,
    0.002890510330865901, -0.007385551028935545, 0.02058080842778338,
    -0.06735230105319563, 0.3224670334241132, 0.42278433509846713
  };

  private LogGamma() {}

  /** log Γ(x), for x above 0. */
  public static double logGamma(double x) {
    if (!(x < Stirling.SERIES_FROM)) {
      return (x - 0.5) * (log(x) - 1) + (Gaussian.LOG_SQRT_2PI - 0.5 + Stirling.error(x));
    }
    if (x < 1.5) {
      return x < 0.5 ? logGamma1p(x) - log(x) : logGamma1p(x - 1);
    }
    double product = 1;
    double reduced = x;
    while (reduced > 2.5) {
      reduced -= 1;
      product *= reduced;
    }
    return nearTwo(reduced - 2) + log(product);
  }

  /** log Γ(1 + x), for x above -1, without the rounding of 1 + x near the zeros. */
  public static double logGamma1p(double x) {
    if (Math.abs(x) <= 0.5) {
      return nearTwo(x) - log1p(x);
    }
    return x > 0 && x <= 1.5 ? nearTwo(x - 1) : logGamma(1 + x);
  }

  /**
   * log(Γ(x + h) / Γ(x)) - h log(max(x, 1)), for h up to 1. Its error shrinks with h, as that of a
   * difference of logarithms would not.
   */
  public static double logRise(double x, double h) {
    double shifted = x;
    double excess = 0; // The product of the factors 1 + h / shifted, minus 1.
    while (shifted < Stirling.SERIES_FROM) {
      excess += h / shifted * (1 + excess);
      shifted += 1;
    }
    double t = h / shifted;
    double v = t / (2 + t);
    double logShortfall = 2 * v * v * Deviance.atanhRemainder(v * v) / (2 + t) - v;
    double rise = h * logShortfall + (h - 0.5) * log1p(t) + Stirling.errorChange(shifted, h);
    return rise + (h * log(shifted / Math.max(x, 1)) - log1p(excess));
  }

  private static double nearTwo(double t) {
    return t * Polynomials.at(NEAR_TWO, t);
  }
}
