package dev.variate.distributions.numerics.moments;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import dev.variate.api.Moments;

/**
 * The moments of Johnson's distributions, which are functions of Y = (Z - γ) / δ for a normal Z.
 */
public final class JohnsonMoments {
  private JohnsonMoments() {}

  /**
   * Of ξ + λ sinh Y. Johnson's formulas are in ω = exp(1 / δ²) and Ω = γ / δ. Here they are divided
   * by ω cosh 2Ω, so that they cannot overflow early, and the kurtosis has its 3 taken out.
   */
  public static Moments unbounded(double gamma, double delta, double xi, double lambda) {
    double logOmega = 1 / delta / delta;
    double tilt = abs(gamma / delta);
    double e = expm1(logOmega);
    double share = -expm1(-logOmega);
    double rootShare = delta > 1e9 ? 1 / delta : sqrt(share);
    double sech = 1 / StrictMath.cosh(2 * tilt);
    double rest = sech * exp(-logOmega);
    double tanh = StrictMath.tanh(gamma / delta);
    double skew = (e + 3) * (2 + sech) + 3 * rest;
    double excess =
        e * (16 + e * (15 + e * (6 + e))) * (2 - sech * sech)
            + share * sech * (4 * (Math.min(e, 1e300) + 4) - 3 * share * sech);
    double offset = gamma == 0 ? 0 : timesExp(-expm1(-2 * tilt) / 2 * lambda, logOmega / 2 + tilt);
    return Moments.withStandardDeviation(
        xi - Math.copySign(offset, gamma),
        timesExp(lambda * rootShare * sqrt((1 + exp(-4 * tilt)) * (1 + rest)) / 2, logOmega + tilt),
        gamma == 0
            ? 0
            : -tanh
                * rootShare
                * exp(logOmega / 2)
                * skew
                / (1 + rest)
                / sqrt(2 * (1 + tanh * tanh) * (1 + rest)),
        excess / (2 * (1 + rest) * (1 + rest)));
  }

  /** Of 1 / (1 + exp(-Y)) for γ from 0, by quadrature of its distance from the median. */
  public static Moments bounded(double gamma, double delta) {
    double middle = -gamma / delta;
    Moments distance =
        new NormalExpectation(gamma, delta)
            .moments(
                z -> {
                  double y = (z - gamma) / delta;
                  return z > 0
                      ? logistic(y) * logistic(-middle) * -expm1(-z / delta)
                      : logistic(middle) * logistic(-y) * expm1(z / delta);
                });
    return gamma == 0
        ? Moments.withStandardDeviation(0.5, distance.standardDeviation(), 0, distance.kurtosis())
        : distance.affine(logistic(middle), 1);
  }

  private static double logistic(double y) {
    return y < -40 ? exp(y) : 1 / (1 + exp(-y));
  }
}
