package dev.variate.distributions.numerics.curves;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.pow;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.abs;

/**
 * The cumulative hazard H = (x / scale)^shape and what follows from it, for x at least 0. A
 * positive shape gives the Weibull distribution, a negative one the Fréchet.
 */
public final class PowerHazard {
  private PowerHazard() {}

  /** H. */
  public static double of(double x, double shape, double scale) {
    double ratio = shape > 0 ? x / scale : scale / x;
    double power = abs(shape);
    if (!isNormal(ratio) || power > 16) {
      // A large power would magnify the rounding of the ratio.
      return exp(shape * logRatio(x, scale));
    }
    // The commonest shapes need no logarithm.
    if (power == 1 || power == 2 || power == 3) {
      return power == 1 ? ratio : ratio * ratio * (power == 2 ? 1 : ratio);
    }
    if (power == 0.5 || power == 1.5) {
      return Math.sqrt(ratio) * (power == 0.5 ? 1 : ratio);
    }
    // exp(exponent) is quicker than pow, but its error in ulps grows with the exponent.
    double exponent = power * log(ratio);
    return abs(exponent) < 4 ? exp(exponent) : pow(ratio, power);
  }

  /** The density |shape| H exp(-H) / x, for x above 0. */
  public static double pdf(double x, double shape, double scale) {
    double hazard = of(x, shape, scale);
    double factor = abs(shape) * hazard;
    return isNormal(hazard) && isNormal(factor)
        ? timesExp(factor, -hazard, x)
        : exp(sumOfLogs(x, shape, scale));
  }

  /** The logarithm of {@link #pdf}. */
  public static double logPdf(double x, double shape, double scale) {
    double density = pdf(x, shape, scale);
    return isNormal(density) ? log(density) : sumOfLogs(x, shape, scale);
  }

  private static double sumOfLogs(double x, double shape, double scale) {
    double hazard = of(x, shape, scale);
    return hazard == POSITIVE_INFINITY
        ? -hazard
        : logRatio(abs(shape), x) + shape * logRatio(x, scale) - hazard;
  }
}
