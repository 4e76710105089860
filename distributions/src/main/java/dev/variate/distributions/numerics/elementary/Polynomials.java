package dev.variate.distributions.numerics.elementary;

/** Polynomials whose coefficients are listed from the highest power down. */
public final class Polynomials {
  private Polynomials() {}

  /** The value at x, by Horner's rule. */
  public static double at(double[] coefficients, double x) {
    double value = coefficients[0];
    for (int i = 1; i < coefficients.length; i++) {
      value = value * x + coefficients[i];
    }
    return value;
  }

  /** The same for degree 7, by Estrin's scheme: no loop, and parts that run side by side. */
  public static double ofDegree7(double[] c, double x) {
    double x2 = x * x;
    return cubic(c, 0, x, x2) * (x2 * x2) + cubic(c, 4, x, x2);
  }

  /** The same for degree 12. */
  public static double ofDegree12(double[] c, double x) {
    double x2 = x * x;
    double x4 = x2 * x2;
    return ((c[0] * x4 + cubic(c, 1, x, x2)) * x4 + cubic(c, 5, x, x2)) * x4 + cubic(c, 9, x, x2);
  }

  private static double cubic(double[] c, int from, double x, double x2) {
    return (c[from] * x + c[from + 1]) * x2 + (c[from + 2] * x + c[from + 3]);
  }

  /** (P(y) - P(x)) / (y - x), without the subtraction. */
  public static double slope(double[] coefficients, double x, double y) {
    double value = 0;
    double slope = 0;
    for (double coefficient : coefficients) {
      slope = slope * y + value;
      value = value * x + coefficient;
    }
    return slope;
  }
}
