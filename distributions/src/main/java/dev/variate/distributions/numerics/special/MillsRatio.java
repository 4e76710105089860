package dev.variate.distributions.numerics.special;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.variate.distributions.numerics.elementary.Polynomials;

/**
 * The Mills ratio M(z) = sf(z) / pdf(z) of the standard normal distribution, for z at least 0.
 *
 * <p>It is held as M(z) = 1 / (z + K(z)), where K is the mean excess over z. One rational function
 * gives K on the whole half line: it interpolates at the Chebyshev points of z / (z + 4), is within
 * 5e-18 in exact arithmetic, and has only positive terms.
 */
public final class MillsRatio {
  private static final double[] NUMERATOR = {
    0,
    1.0,
    34.64424269734049,
    603.1411270532728,
    6857.733552559125,
    56097.89906955132,
    344998.3627483613,
    1624185.0606409153,
    5854180.040077354,
    15871512.438683646,
    30989864.562536113,
    39589978.51830718,
    25488965.3442593
  };
  private static final double[] DENOMINATOR = {
    1.0,
    34.64424269734049,
    605.1411270532728,
    6927.022037953758,
    57298.18132367007,
    358505.96439571213,
    1732804.0121408128,
    6504485.416137937,
    18808213.32097795,
    40901910.47342684,
    63699486.53011532,
    64167687.56531697,
    31945680.611505028
  };

  /** From here on K(z) is 1 / z to the last bit. */
  private static final double FAR = 1e9;

  private MillsRatio() {}

  /** M(z). */
  public static double of(double z) {
    if (z > FAR) {
      return 1 / z;
    }
    double denominator = Polynomials.ofDegree12(DENOMINATOR, z);
    return denominator / (z * denominator + Polynomials.ofDegree12(NUMERATOR, z));
  }

  /** K(z) = 1 / M(z) - z: how far a value above z exceeds it on average. */
  public static double meanExcess(double z) {
    return z > FAR
        ? 1 / z
        : Polynomials.ofDegree12(NUMERATOR, z) / Polynomials.ofDegree12(DENOMINATOR, z);
  }

  /** 1 - M(z + width) / M(z), with all its digits however small the width. */
  public static double relativeDrop(double z, double width) {
    double end = z + width;
    if (end > FAR || width > 1) {
      double rise = width + (meanExcess(end) - meanExcess(z));
      return end == POSITIVE_INFINITY ? 1 : rise * of(end);
    }
    double denominator = Polynomials.ofDegree12(DENOMINATOR, end);
    double excess = Polynomials.ofDegree12(NUMERATOR, end) / denominator;
    double slope =
        (Polynomials.slope(NUMERATOR, z, end) - excess * Polynomials.slope(DENOMINATOR, z, end))
            / Polynomials.ofDegree12(DENOMINATOR, z);
    return width * (1 + slope) / (end + excess);
  }

  /** The normal probability from z to z + width, over pdf(z). The width may be infinite. */
  public static double window(double z, double width) {
    double fall = width * (z + width / 2);
    if (fall > 40) {
      return of(z);
    }
    if (fall > 1.0 / 6) {
      return of(z) - of(z + width) * exp(-fall);
    }
    double drop = relativeDrop(z, width);
    return of(z) * (drop - (1 - drop) * expm1(-fall));
  }
}
