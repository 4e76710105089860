package dev.variate.distributions.numerics;

import static dev.variate.distributions.numerics.Elementary.exp;
import static dev.variate.distributions.numerics.Elementary.expm1;
import static dev.variate.distributions.numerics.Elementary.log;
import static dev.variate.distributions.numerics.LogSpace.LN_2;
import static dev.variate.distributions.numerics.LogSpace.log1mExp;
import static dev.variate.distributions.numerics.Ranges.clamp;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.function.DoubleUnaryOperator;

/**
 * Moments of powers. Their closed forms are differences of gamma functions, which cancel when the
 * power is small; then the deviations are integrated instead, over the logarithm of a standard
 * exponential variable E.
 */
public final class PowerMoments {
  /** Beyond this power the closed forms have long since reached 0 or infinity. */
  private static final double HUGE_POWER = 1e300;

  private PowerMoments() {}

  /** Of scale E^(1 / shape): Weibull for a positive shape, Fréchet for a negative one. */
  public static Moments ofExponential(double shape, double scale) {
    if (shape > 1 || shape < -5) {
      return integrate(y -> y, shape, shape > 0 ? -50 : -250, 0.125).affine(0, scale);
    }
    DoubleUnaryOperator logRaw =
        k ->
            shape < 0 && k >= -shape
                ? POSITIVE_INFINITY
                : LogGamma.logGamma(min((shape + k) / shape, k * HUGE_POWER));
    return fromLogs(scale, logRaw);
  }

  /** Of B^(1 / a), where B = 1 - exp(-E / b) is beta(1, b): Kumaraswamy. */
  public static Moments ofBeta(double a, double b) {
    DoubleUnaryOperator logRaw = k -> log(b) + LogBeta.logBeta(1 + k * min(1 / a, HUGE_POWER), b);
    if (logRaw.applyAsDouble(2) - 2 * logRaw.applyAsDouble(1) > LN_2) {
      return fromLogs(1, logRaw);
    }
    double logB = log(b);
    // A small a makes the power rise from 0 to 1 within about 1 / log(1 / a).
    double step = 0.125 / Math.ceil(clamp(-log(a), 1, 64));
    return integrate(
        y -> y - logB < -40 ? y - logB : log1mExp(-exp(y - logB)), a, min(logB, 0) - 50, step);
  }

  private static Moments fromLogs(double scale, DoubleUnaryOperator logRaw) {
    return Moments.ofLogRaw(
        scale,
        logRaw.applyAsDouble(1),
        logRaw.applyAsDouble(2),
        logRaw.applyAsDouble(3),
        logRaw.applyAsDouble(4));
  }

  /** The moments of exp(logBase(log E) / shape). */
  private static Moments integrate(
      DoubleUnaryOperator logBase, double shape, double from, double step) {
    double centre = logBase.applyAsDouble(0);
    double stretch = max(abs(shape), 1);
    return QuadratureRule.trapezoidal(from, 4.5, step)
        .moments(
            y -> stretch * expm1((logBase.applyAsDouble(y) - centre) / shape),
            y -> exp(y) * exp(-exp(y)))
        .affine(1, 1 / stretch)
        .affine(0, exp(centre / shape));
  }
}
