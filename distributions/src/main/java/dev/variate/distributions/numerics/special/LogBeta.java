package dev.variate.distributions.numerics.special;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;

/** The logarithm of the beta function, without the cancellation of three log gammas. */
public final class LogBeta {
  private LogBeta() {}

  /** log B(a, b), for a and b above 0. */
  public static double logBeta(double a, double b) {
    return a * logShare(a, b) + b * logShare(b, a) - log(peak(a, b));
  }

  /** log(a / (a + b)). */
  public static double logShare(double a, double b) {
    double ratio = b / a;
    return ratio <= Double.MAX_VALUE ? -log1p(ratio) : log(a) - log(b);
  }

  /** The greatest value of x^a (1 - x)^b / B(a, b), which it takes at x = a / (a + b). */
  public static double peak(double a, double b) {
    return Stirling.peak(Math.min(a, b)) * (Stirling.peak(Math.max(a, b)) / Stirling.peak(a + b));
  }
}
