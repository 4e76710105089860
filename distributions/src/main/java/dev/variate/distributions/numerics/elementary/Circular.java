package dev.variate.distributions.numerics.elementary;

import static java.lang.Math.PI;
import static java.lang.Math.abs;

/** Angles in half turns, πt: the argument is exact, and no range reduction is needed. */
public final class Circular {
  /** (x - sin x) / x³ and (1 - cos x) / x² in x². */
  private static final double[] SINE = taylor(3, 9);

  private static final double[] COSINE = taylor(2, 9);

  /** The first again, with enough terms for x up to π. */
  private static final double[] LONG_SINE = taylor(3, 14);

  /** atan(t) / (πt) as a Chebyshev fit in t², for t up to 5/12. */
  private static final double[] ARCTANGENT = {
    0.004758665869443636,
    -0.010575793319770568,
    0.014299833017617456,
    -0.016601615596993698,
    0.018705660553760637,
    -0.021219098709623064,
    0.024485284882794868,
    -0.02893725880872097,
    0.035367765041219,
    -0.04547284088203598,
    0.06366197723674742,
    -0.10610329539459686,
    0.3183098861837907
  };

  private Circular() {}

  /** The angle from 0 to 1/2 whose cotangent is z, which is at least 0. */
  public static double arccotOverPi(double z) {
    if (z > 2.4) {
      return arctanOverPi(1 / z);
    }
    return z > 5.0 / 12 ? 0.25 - arctanOverPi((z - 1) / (z + 1)) : 0.5 - arctanOverPi(z);
  }

  private static double arctanOverPi(double t) {
    return t * Polynomials.ofDegree12(ARCTANGENT, t * t);
  }

  /** sin(πt) for t from -1/2 to 1/2. */
  public static double sinPi(double t) {
    return abs(t) <= 0.25 ? sin(PI * t) : Math.copySign(cos(PI * (0.5 - abs(t))), t);
  }

  /** tan(πt) for t from -1/4 to 1/4. */
  public static double tanPi(double t) {
    return sin(PI * t) / cos(PI * t);
  }

  /** x - sin x for x from -π to π, without the subtraction. */
  public static double xMinusSin(double x) {
    return x * x * x * Polynomials.at(LONG_SINE, x * x);
  }

  private static double sin(double x) {
    return x - x * x * x * Polynomials.at(SINE, x * x);
  }

  private static double cos(double x) {
    return 1 - x * x * Polynomials.at(COSINE, x * x);
  }

  /** The coefficients 1 / first!, -1 / (first + 2)! and so on, last first. */
  private static double[] taylor(int first, int terms) {
    double[] coefficients = new double[terms];
    double factorial = first * (first - 1.0);
    for (int i = 0; i < terms; i++) {
      coefficients[terms - 1 - i] = 1 / factorial;
      factorial *= -(first + 2.0 * i + 1) * (first + 2.0 * i + 2);
    }
    return coefficients;
  }
}
