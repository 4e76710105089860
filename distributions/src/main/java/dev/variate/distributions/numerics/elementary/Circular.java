package dev.variate.distributions.numerics.elementary;

import static java.lang.Math.PI;
import static java.lang.Math.abs;

/** The sine and tangent of πt: the argument is exact, and no range reduction is needed. */
public final class Circular {
  /** (x - sin x) / x³ and (1 - cos x) / x² in x². */
  private static final double[] SINE = taylor(3, 9);

  private static final double[] COSINE = taylor(2, 9);

  /** The first again, with enough terms for x up to π. */
  private static final double[] LONG_SINE = taylor(3, 14);

  private Circular() {}

  /** sin(πt) for t from -1/2 to 1/2. */
  public static double sinPi(double t) {
    return abs(t) <= 0.25 ? sin(PI * t) : Math.copySign(cos(PI * (0.5 - abs(t))), t);
  }

  /** tan(πt) for t from -1/4 to 1/4. */
  public static double tanPi(double t) {
    return sin(PI * t) / cos(PI * t);
  }

  /** x - sin x for x from -π to π, without the subtraction. */
  public static double arcLessSine(double x) {
    return x * x * x * Polynomial.at(LONG_SINE, x * x);
  }

  private static double sin(double x) {
    return x - x * x * x * Polynomial.at(SINE, x * x);
  }

  private static double cos(double x) {
    return 1 - x * x * Polynomial.at(COSINE, x * x);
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
