package dev.variate.distributions.numerics.curves;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static java.lang.Double.MAX_VALUE;
import static java.lang.Double.MIN_NORMAL;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.abs;
import static java.lang.Math.copySign;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static java.lang.StrictMath.hypot;

import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.elementary.LogTail;
import dev.variate.distributions.numerics.incomplete.IncompleteGamma;
import dev.variate.distributions.numerics.special.Deviance;
import dev.variate.distributions.numerics.special.Gaussian;

/**
 * The generalised Marcum Q function, in the variables of Gil, Segura and Temme (2014), "Algorithm
 * 939": the tails at y of a gamma law whose shape is a plus a Poisson count of a given mean.
 *
 * <p>It is a {@link PoissonMixture}, until that has so many terms that the saddlepoint
 * approximation of Barndorff-Nielsen (1986), Biometrika 73, is exact to rounding.
 */
public final class MarcumQ {
  /** The approximation's relative error is below the reciprocal of √(a² + 4 mean y). */
  private static final double SADDLEPOINT_FROM = 1e13;

  private final double a;
  private final double mean;

  /** The function of a shape above 0 and a mean of at least 0. */
  public MarcumQ(double a, double mean) {
    this.a = max(a, MIN_NORMAL);
    this.mean = mean;
  }

  /** The logarithm of y times the density at y, which is above 0. */
  public double logKernel(ExtendedDouble y) {
    double size = size(y);
    if (size < SADDLEPOINT_FROM) {
      return PoissonMixture.ofGammas(a, mean, y).logKernel();
    }
    return Double.isFinite(size)
        ? log((a / 2 + size / 2) / sqrt(size) * Gaussian.PEAK) - deviance(y, size)
        : NEGATIVE_INFINITY;
  }

  /** A tail at y that is not close to 1. */
  public LogTail tail(ExtendedDouble y) {
    double size = size(y);
    boolean upper = excess(y) > 0;
    if (size < SADDLEPOINT_FROM) {
      return LogTail.smaller(upper, PoissonMixture.ofGammas(a, mean, y)::logTail);
    }
    double deviance = Double.isFinite(size) ? deviance(y, size) : POSITIVE_INFINITY;
    if (deviance > 1e20) {
      return new LogTail(-deviance, upper);
    }
    double tilt = tilt(y, size);
    double w = copySign(sqrt(2 * deviance), tilt);
    double shift =
        abs(tilt) < 1e-6 ? (a / 3 + mean) / size / sqrt(size) : log(tilt * sqrt(size) / w) / w;
    return new LogTail(Gaussian.logSf(upper ? w + shift : -w - shift), upper);
  }

  /** Roughly the y with this tail: that of the gamma law with the same mean and variance. */
  public ExtendedDouble guess(double tail, boolean upper) {
    double scale = 1 + mean / (a + mean);
    return new IncompleteGamma((a + mean) / scale).inverse(tail, upper).times(scale);
  }

  /** √(a² + 4 mean y), the large parameter of the approximation. */
  private double size(ExtendedDouble y) {
    return y.value() > MAX_VALUE ? POSITIVE_INFINITY : hypot(a, 2 * y.times(mean).sqrt());
  }

  /** y minus the mean of the law. */
  private double excess(ExtendedDouble y) {
    return y.value() - max(a, mean) - min(a, mean);
  }

  /** s - 1, where the saddlepoint s solves y = a s + mean s². */
  private double tilt(ExtendedDouble y, double size) {
    return excess(y) / (mean + (a / 2 + size / 2));
  }

  private double deviance(ExtendedDouble y, double size) {
    double tilt = tilt(y, size);
    return mean * tilt * tilt + Deviance.of(a, y.times(a).over(a / 2 + size / 2), -a * tilt);
  }
}
