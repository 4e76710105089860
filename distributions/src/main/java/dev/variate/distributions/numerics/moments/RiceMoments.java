package dev.variate.distributions.numerics.moments;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;

import dev.variate.api.Moments;
import dev.variate.distributions.numerics.elementary.Polynomials;
import org.apache.commons.numbers.core.DD;

/** The moments of the Rice law with σ = 1. Their textbook formulas cancel as θ = ν / σ grows. */
public final class RiceMoments {
  private static final double ASYMPTOTIC_FROM = 30;

  // The asymptotic series of the cumulants in 1 / θ², each without its leading power of θ.
  private static final double[] MEAN = {2.87109375, 0.5859375, 0.1875, 0.125, 0.5, 1};
  private static final double[] VARIANCE = {-355.3125, -41.8125, -6.375, -1.375, -0.5, -0.5, 1};
  private static final double[] THIRD = {
    67814.859375, 5471.349609375, 525.4453125, 62.40625, 9.75, 2.25, 1
  };
  private static final double[] FOURTH = {-1198777.5, -82753.875, -6621.5625, -631.5, -75, -12, -3};

  private static final DD ROOT_HALF_PI = DD.ofSum(PI / 2, 6.123233995736766e-17).sqrt();

  private RiceMoments() {}

  /** The moments for a θ of at least 0. */
  public static Moments of(double theta) {
    if (theta >= ASYMPTOTIC_FROM) {
      double t = 1 / theta / theta;
      double variance = Polynomials.at(VARIANCE, t);
      return Moments.withVariance(
          theta * Polynomials.at(MEAN, t),
          variance,
          t / theta * Polynomials.at(THIRD, t) / variance / sqrt(variance),
          t * t * Polynomials.at(FOURTH, t) / variance / variance);
    }
    // The odd moments of chi laws with 2 + 2j degrees of freedom, under Poisson weights.
    DD square = DD.ofSquare(theta);
    DD weight = DD.ONE;
    DD chi = ROOT_HALF_PI;
    DD total = DD.ZERO;
    DD first = DD.ZERO;
    DD third = DD.ZERO;
    for (int j = 0; weight.hi() > 0x1p-120 * total.hi(); j++) {
      DD term = weight.multiply(chi);
      total = total.add(weight);
      first = first.add(term);
      third = third.add(term.multiply(2 * j + 3));
      weight = weight.multiply(square).divide(2 * j + 2);
      chi = chi.multiply(2 * j + 3).divide(2 * j + 2);
    }
    return MomentsFrom.raw(
        first.divide(total),
        square.add(2),
        third.divide(total),
        square.add(8).multiply(square).add(8));
  }
}
