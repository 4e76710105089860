package dev.variate.distributions.numerics.moments;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.clamp;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.timesPower;
import static dev.variate.distributions.numerics.elementary.MathConstants.LN_2;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import dev.variate.api.Moments;
import dev.variate.distributions.numerics.elementary.BoxCox;
import dev.variate.distributions.numerics.special.Deviance;
import dev.variate.distributions.numerics.special.Stirling;

/**
 * The moments of scale (A / B)^t, where A and B are independent gamma variables of shapes a and b.
 *
 * <p>The textbook formulas cancel when the spread is small. These start instead from the forward
 * differences D₂, D₃ and D₄ of log E[X^r] over r = 0, 1, 2, ..., which fall as the powers of the
 * spread. By Malmstén's formula (DLMF 5.9), the n-th difference of log Γ(a + r t) is the integral
 * of e^(-a u) (e^(-t u) - 1)^n / (u (1 - e^-u)) over u from 0, where nothing cancels.
 */
public final class GammaRatioMoments {
  private final double a;
  private final double b;
  private final double t;

  /** About the sd of log X, if that is small. Dₙ is held in its n-th power, so cannot underflow. */
  private final double unit;

  private GammaRatioMoments(double a, double b, double t) {
    this.a = a;
    this.b = b;
    this.t = t;
    double least = Math.min(a, b);
    unit = clamp(t / Math.min(least, sqrt(least)), Double.MIN_NORMAL, 1);
  }

  /** Of scale A^(1 / root). */
  public static Moments ofRoot(double a, double root, double scale) {
    return ofRoot(a, POSITIVE_INFINITY, root, scale);
  }

  /** Of scale (A / B)^(1 / root), whose moments diverge from the order b × root. */
  public static Moments ofRoot(double a, double b, double root, double scale) {
    return MomentsFrom.powerTail(
        b * root, new GammaRatioMoments(a, b, Math.min(1 / root, 1e300)).moments(scale));
  }

  private Moments moments(double scale) {
    double logMean = logRise(a, t) + (b == POSITIVE_INFINITY ? 0 : logRise(b, -t));
    double d2 = difference(2);
    double d3 = difference(3);
    double d4 = difference(4);
    double square = unit * unit;
    if (!(d2 * square < LN_2)) {
      double l2 = d2 * square;
      double l3 = d3 * square * unit;
      return MomentsFrom.logRaw(
          scale, logMean, 0, l2, 3 * l2 + l3, 6 * l2 + 4 * l3 + d4 * square * square);
    }
    // With a mean of 1, the raw moments are w, w³ (1 + y) and w⁶ (1 + y)⁴ (1 + z).
    double variance = BoxCox.of(d2, square, 0, 1);
    double third = BoxCox.of(d3, square * unit, 0, 1);
    double fourth = BoxCox.of(d4, square * square, 0, 1);
    double e = variance * square;
    double y = third * square * unit;
    double cube = timesPower(1, 1 + e, 3);
    double ratio = third / variance;
    // The first terms are those of the lognormal distribution, whose y and z are 0.
    double skewness = (e + 3) * unit * sqrt(variance) + cube * ratio / sqrt(variance);
    double kurtosis =
        e * (16 + e * (15 + e * (6 + e)))
            + cube
                * unit
                * ratio
                * (4 * (3 + e * (3 + e)) + cube * unit * ratio * (6 + y * (4 + y)))
            + timesPower(cube * cube, 1 + y, 4) * (fourth / variance / variance);
    return Moments.withStandardDeviation(
        timesExp(scale, logMean),
        timesExp(scale, logMean + log(unit * sqrt(variance))),
        skewness,
        kurtosis);
  }

  /** log(Γ(x + h) / Γ(x)) by Stirling's formula, or infinity where the moment diverges. */
  private static double logRise(double x, double h) {
    return x + h > 0
        ? h * log(x) + Deviance.of(x + h, x, h) - logRatio(Stirling.peak(x + h), Stirling.peak(x))
        : POSITIVE_INFINITY;
  }

  /** Dₙ / unit^n, by the trapezoidal rule over log u. */
  private double difference(int n) {
    double rest = b - n * t;
    if (!(rest > 0)) {
      return POSITIVE_INFINITY;
    }
    double slower = Math.min(a, rest);
    double gap = (a - b) + n * t;
    double from = -log(Math.max(Math.max(1, t), b == POSITIVE_INFINITY ? a : Math.max(a, b))) - 40;
    double to = Math.min(log(60) - log(slower), 709);
    return QuadratureRule.trapezoidal(Math.max(from, -744), to, 0.125)
        .integrate(
            y -> {
              double u = exp(y);
              // e^(-rest u) ± e^(-a u), over the greater of the two.
              double both =
                  n % 2 == 0 ? 1 + exp(-abs(gap) * u) : Math.copySign(expm1(-abs(gap) * u), gap);
              double step = BoxCox.of(u, -t, 0, t / unit);
              return timesPower(step / -expm1(-u) * exp(-slower * u) * both, step, n - 1);
            });
  }
}
