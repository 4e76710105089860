package dev.variate.distributions.numerics;

/** Polynomials whose coefficients are listed from the highest power down. */
public final class Polynomial {
  private Polynomial() {}

  /** The value at x, by Horner's rule. */
  public static double at(double[] coefficients, double x) {
    double value = coefficients[0];
    for (int i = 1; i < coefficients.length; i++) {
      value = value * x + coefficients[i];
    }
    return value;
  }

  /** The same for an even degree, in two interleaved chains that a processor runs side by side. */
  static double interleaved(double[] coefficients, double x) {
    double square = x * x;
    double even = coefficients[0];
    double odd = coefficients[1];
    for (int i = 2; i < coefficients.length - 1; i += 2) {
      even = even * square + coefficients[i];
      odd = odd * square + coefficients[i + 1];
    }
    return even * square + odd * x + coefficients[coefficients.length - 1];
  }

  /** (P(y) - P(x)) / (y - x), without the subtraction. */
  static double slope(double[] coefficients, double x, double y) {
    double value = 0;
    double slope = 0;
    for (double coefficient : coefficients) {
      slope = slope * y + value;
      value = value * x + coefficient;
    }
    return slope;
  }
}
