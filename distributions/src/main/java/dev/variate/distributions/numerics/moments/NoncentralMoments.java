package dev.variate.distributions.numerics.moments;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.sqrt;
import static java.lang.StrictMath.hypot;

import dev.variate.api.Moments;
import dev.variate.distributions.numerics.elementary.Polynomials;

/**
 * The moments of the noncentral t and F laws. Each is a product of independent factors, so its
 * cumulants follow from theirs without the cancellation of raw moments.
 */
public final class NoncentralMoments {
  private static final double ASYMPTOTIC_FROM = 200;

  // The third and fourth cumulants of W in 1 / v, without their leading powers.
  private static final double[] THIRD = {
    24540.986008644104,
    7759.908718109131,
    2385.5655212402344,
    701.8157958984375,
    192.744140625,
    47.3671875,
    9.5625,
    1.25
  };
  private static final double[] FOURTH = {
    1648933.0183410645,
    376625.2668457031,
    82862.37377929688,
    17250.75,
    3302.9296875,
    553.6875,
    73.6875,
    6
  };

  private NoncentralMoments() {}

  /** Of (Z + μ) W, where 1 / W² is the mean of v squared normal values. */
  public static Moments ofT(double v, double mu) {
    if (v <= 1) {
      return Moments.withVariance(NaN, NaN, NaN, NaN);
    }
    RootMoments root = new RootMoments((v - 1) / 2);
    double mean = sqrt(v / (v - 1)) / root.mean();
    if (v <= 2) {
      return Moments.withVariance(mu * mean, POSITIVE_INFINITY, NaN, NaN);
    }
    double square = v / (v - 2);
    // The variance, skewness and kurtosis of W, times v, √v and v.
    double spread = mean * mean * square * (1 - 2 * root.varianceTimesShape());
    double skew;
    double excess;
    if (v < ASYMPTOTIC_FROM) {
      double cubic = square * v / (v - 3);
      double quartic = 2 * square * square * v / (v - 4);
      skew = v * mean * (cubic - 2 * spread);
      excess = v * (v * (quartic - 4 * mean * mean * (cubic - spread)) - 2 * spread * spread);
    } else {
      skew = Polynomials.at(THIRD, 1 / v);
      excess = Polynomials.at(FOURTH, 1 / v);
    }
    skew /= spread * sqrt(spread);
    excess /= spread * spread;
    double signal = mu * sqrt(spread / v);
    double deviation = hypot(sqrt(square), signal);
    double share = signal / deviation;
    double inverse = 1 / deviation / deviation;
    double third =
        share * share * skew + 3 * inverse * (skew * spread / v + 2 * mean * sqrt(spread));
    double mixed = (excess / v + 2) * spread + 2 * mean * skew * sqrt(spread);
    double fourth = share * share * (share * share * excess + 6 * inverse * mixed) / v;
    return Moments.withStandardDeviation(
        mu * mean,
        deviation,
        v > 3 ? share * third / sqrt(v) : NaN,
        v > 4 ? fourth + 6 * (square * inverse) * (square * inverse) / (v - 4) : POSITIVE_INFINITY);
  }

  /** Of the noncentral F law, which is its mean times (1 + A)(1 + B) for A and B of mean 0. */
  public static Moments ofF(double d1, double d2, double lambda) {
    double size = d1 / 2 + lambda / 2;
    double share = lambda / 2 / size;
    double a2 = (1 + share) / size;
    double a3 = 2 * (1 + 2 * share) / size / size;
    double a4 = 6 * (1 + 3 * share) / size / size / size;
    double b = d2 / 2;
    double b2 = 1 / (b - 2);
    double b3 = 4 * b2 / (b - 3);
    double b4 = 1.5 * b3 * (5 - b2) / (b - 4);
    double second = a2 + b2 + a2 * b2;
    double third = a3 + b3 + 6 * a2 * b2 + 3 * (a3 * b2 + a2 * b3) + a3 * b3;
    double central = b4 + 3 * b2 * b2;
    double fourth =
        b4
            + a4 * (1 + 6 * b2 + 4 * b3 + central)
            + 4 * a3 * (3 * (b2 + b3) + central)
            + 3 * a2 * a2 * (4 * (b2 + b3) + b4 + 2 * b2 * b2)
            + 6 * a2 * (2 * b3 + b4 + 2 * b2 * b2);
    double mean = (1 + lambda / d1) * (d2 / (d2 - 2));
    return MomentsFrom.powerTail(
        b,
        Moments.withStandardDeviation(
            mean, mean * sqrt(second), third / second / sqrt(second), fourth / second / second));
  }
}
