package dev.variate.distributions.numerics.special;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.MathConstants.LN_2;
import static java.lang.Math.PI;
import static java.lang.Math.sqrt;

/** The error function, its complements and their inverses, each good to a few ulps. */
public final class ErrorFunction {
  private static final double SQRT_2 = sqrt(2);

  private ErrorFunction() {}

  /** erf x = 2 / √π times the integral of exp(-t²) from 0 to x. */
  public static double erf(double x) {
    return 2 * Gaussian.central(SQRT_2 * x);
  }

  /** 1 - erf x. */
  public static double erfc(double x) {
    return x < 1 ? 1 - erf(x) : erfcx(x) * Gaussian.expOfSquare(-1, x);
  }

  /** exp(x²) erfc x, which does not underflow. */
  public static double erfcx(double x) {
    if (x < 0) {
      return erfc(x) * Gaussian.expOfSquare(1, x);
    }
    return x > 1e9 ? 1 / sqrt(PI) / x : 2 * Gaussian.PEAK * MillsRatio.of(SQRT_2 * x);
  }

  /** The logarithm of {@link #erfc}. */
  public static double logErfc(double x) {
    return x < 0.5 ? log1p(-erf(x)) : log(erfcx(x)) - x * x;
  }

  /** The inverse of {@link #erf}; NaN outside [-1, 1]. */
  public static double erfInverse(double y) {
    return Gaussian.centralInverse(y / 2) / SQRT_2;
  }

  /** The inverse of {@link #erfc}; NaN outside [0, 2]. */
  public static double erfcInverse(double y) {
    // Halving a subnormal number would lose its last bit.
    double z = y < 1e-300 ? Gaussian.quantileOfLog(log(y) - LN_2) : Gaussian.quantile(y / 2);
    return 0 - z / SQRT_2;
  }
}
