package dev.variate.distributions.numerics.moments;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1mExp;
import static dev.variate.distributions.numerics.elementary.MathConstants.LN_2;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import dev.variate.api.Moments;
import dev.variate.distributions.numerics.special.LogBeta;
import dev.variate.distributions.numerics.special.LogGamma;
import dev.variate.distributions.numerics.special.Stirling;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;

/**
 * Moments of powers. Their closed forms are differences of gamma functions, which cancel when the
 * power is small; then the deviations are integrated instead, over the logarithm of a standard
 * exponential variable E.
 */
public final class PowerMoments {
  /** A cap on the power; the closed forms reach 0 or infinity well below it. */
  private static final double HUGE_POWER = 1e300;

  private PowerMoments() {}

  /** Of scale E^(1 / shape): Weibull for a positive shape, Fréchet for a negative one. */
  public static Moments ofExponential(double shape, double scale) {
    if (shape > 1 || shape < -5) {
      return integrate(y -> y, shape, shape > 0 ? -50 : -250, 0.125).affine(0, scale);
    }
    if (shape < 0) {
      return fromLogs(
          scale, 0, k -> k >= -shape ? POSITIVE_INFINITY : LogGamma.logGamma((shape + k) / shape));
    }
    double t = min(1 / shape, HUGE_POWER);
    return fromLogs(scale, t * (log(t) - 1), k -> k * t * log(k) + factorialRest(k * t));
  }

  /** Of B^(1 / a), where B = 1 - exp(-E / b) is beta(1, b): Kumaraswamy. */
  public static Moments ofBeta(double a, double b) {
    double t = min(1 / a, HUGE_POWER);
    DoubleUnaryOperator logRaw = k -> logShiftedRaw(k, t, b);
    if (logRaw.applyAsDouble(2) - 2 * logRaw.applyAsDouble(1) > LN_2) {
      return fromLogs(1, t * LogBeta.logShare(t, b), logRaw);
    }
    // A small a makes the power rise from 0 to 1 within 1 / steepness. With a tiny b too, that
    // would take too many points.
    double steepness = max(-log(a), 1);
    if (a < 0.2 && (b * steepness < 0.02 || steepness > 20)) {
      return ofNearlyOne(a, b);
    }
    double logB = log(b);
    return integrate(
        y -> y - logB < -40 ? y - logB : log1mExp(-exp(y - logB)),
        a,
        min(logB, 0) - 50,
        0.125 / Math.ceil(steepness));
  }

  /** log E[B^(k t)] - k t log(t / (t + b)), by Stirling's formula. */
  private static double logShiftedRaw(double k, double t, double b) {
    double x = k * t;
    double total = min(x + b, Double.MAX_VALUE);
    return x * log1p((k - 1) * (b / total))
        + b * LogBeta.logShare(b, x)
        + (factorialRest(x) + factorialRest(b) - factorialRest(total));
  }

  /** log Γ(x + 1) - x log x + x. */
  private static double factorialRest(double x) {
    return log(x / Stirling.peak(x));
  }

  /** For small a and b the power is near 0 or, more often, near 1: takes the moments about 1. */
  private static Moments ofNearlyOne(double a, double b) {
    DD[] differences = new DD[5];
    for (int k = 0; k < differences.length; k++) {
      double rise = LogGamma.logRise(1 + min(k / a, HUGE_POWER), b) + b * logRatio(a + k, a);
      differences[k] = DD.of(k == 0 ? 0 : expm1(LogGamma.logGamma1p(b) - rise));
    }
    // E[(X - 1)^k] is the k-th forward difference of E[X^k] - 1.
    for (int k = 1; k < differences.length; k++) {
      for (int i = differences.length - 1; i >= k; i--) {
        differences[i] = differences[i].subtract(differences[i - 1]);
      }
    }
    return MomentsFrom.raw(differences[1], differences[2], differences[3], differences[4])
        .affine(1, 1);
  }

  /**
   * From log E[X^k] - k shift. A large power's logarithms are mostly that term, which skewness and
   * kurtosis cancel; left in, its rounding would remain.
   */
  private static Moments fromLogs(double scale, double shift, DoubleUnaryOperator logRaw) {
    return MomentsFrom.logRaw(
        scale,
        shift,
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
