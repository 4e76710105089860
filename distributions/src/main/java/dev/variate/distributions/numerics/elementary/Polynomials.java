package dev.variate.distributions.numerics.elementary;

import java.util.Arrays;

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

  /** {@link #ofDegree7(double[], double)} at each of the first x. */
  public static void ofDegree7(double[] c, double[] x, double[] out, int count) {
    cubicPass(x, out, count, c[0], c[1], c[2], c[3]);
    nextCubicPass(x, out, count, c[4], c[5], c[6], c[7]);
  }

  /** {@link #ofDegree12(double[], double)} at each of the first x. */
  public static void ofDegree12(double[] c, double[] x, double[] out, int count) {
    Arrays.fill(out, 0, count, c[0]);
    for (int from = 1; from < c.length; from += 4) {
      nextCubicPass(x, out, count, c[from], c[from + 1], c[from + 2], c[from + 3]);
    }
  }

  private static void cubicPass(
      double[] x, double[] out, int count, double a, double b, double c, double d) {
    for (int i = 0; i < count; i++) {
      out[i] = cubic(a, b, c, d, x[i], x[i] * x[i]);
    }
  }

  private static void nextCubicPass(
      double[] x, double[] out, int count, double a, double b, double c, double d) {
    for (int i = 0; i < count; i++) {
      double x2 = x[i] * x[i];
      out[i] = out[i] * (x2 * x2) + cubic(a, b, c, d, x[i], x2);
    }
  }

  private static double cubic(double a, double b, double c, double d, double x, double x2) {
    return (a * x + b) * x2 + (c * x + d);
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
