package dev.variate.distributions.numerics.elementary;

import static dev.variate.distributions.numerics.elementary.Affine.locate;
import static dev.variate.distributions.numerics.elementary.Affine.standardize;
import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.abs;

/**
 * The Box-Cox transformation (1964) of e^y, and its inverse. Both tend to the identity as the power
 * falls to 0, and keep their digits on the way.
 */
public final class BoxCox {
  /** Below this, e^t - 1 and log(1 + t) are t. */
  private static final double LINEAR = 0x1p-56;

  private BoxCox() {}

  /** location + scale (e^(power y) - 1) / power, which overflows only if the result does. */
  public static double of(double y, double power, double location, double scale) {
    double t = power * y;
    if (!(abs(t) > LINEAR)) {
      return locate(y, location, scale);
    }
    if (t > 700) {
      return location + Math.copySign(timesExp(scale, t, abs(power)), power);
    }
    // This is the form of the limit, which rounding then cannot pass.
    return isNormal(abs(scale / power))
        ? locate(expm1(t), location, scale / power)
        : locate(expm1(t) / power, location, scale);
  }

  /** The value that {@link #of} approaches as e^(power y) falls to 0, for a power other than 0. */
  public static double limit(double power, double location, double scale) {
    return of(-power * POSITIVE_INFINITY, power, location, scale);
  }

  /** The y that gives x; infinite at the limit, and where rounding has passed it. */
  public static double inverse(double x, double power, double location, double scale) {
    double z = standardize(x, location, scale);
    double t = power * z;
    if (!(abs(t) > LINEAR)) {
      return z;
    }
    if (t < POSITIVE_INFINITY) {
      return log1p(Math.max(t, -1)) / power;
    }
    // If only z overflowed, a tiny power may leave the true t small.
    double logWidth = Affine.logWidth(Math.min(x, location), Math.max(x, location));
    return LogSpace.log1pExp(log(abs(power)) + logWidth - log(scale)) / power;
  }
}
