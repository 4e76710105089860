package dev.variate.distributions.numerics.incomplete;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Elementary.pow;
import static dev.variate.distributions.numerics.elementary.Elementary.timesPower;

import dev.variate.distributions.numerics.special.ErrorFunction;
import java.util.Arrays;

/**
 * Short sums and products for the small integer and half-integer shapes, which are the commonest.
 */
public final class FiniteSums {
  /** The greatest shape for which a sum is both quicker than the general method and as precise. */
  public static final int MAX_SHAPE = 40;

  /** 1 / Γ(i / 2 + 1) at index i. */
  private static final double[] INVERSE_FACTORIALS = new double[4 * MAX_SHAPE + 1];

  static {
    double[] factorials = {1, Math.sqrt(Math.PI) / 2};
    for (int i = 0; i < INVERSE_FACTORIALS.length; i++) {
      INVERSE_FACTORIALS[i] = 1 / factorials[i % 2];
      factorials[i % 2] *= i / 2.0 + 1;
    }
  }

  private FiniteSums() {}

  /** Twice the shape if that is an integer and the shape is small enough, and otherwise 0. */
  static int halves(double shape) {
    return shape <= MAX_SHAPE && 2 * shape == Math.rint(2 * shape) ? (int) (2 * shape) : 0;
  }

  /** Whether the shape is a small enough integer. */
  static boolean isShort(double shape) {
    return shape <= MAX_SHAPE && shape == (int) shape;
  }

  /** Q(halves / 2, x), for x below 700 (Abramowitz and Stegun, 26.4.4 and 26.4.5). */
  static double gammaUpper(int halves, double x) {
    double sum = 0;
    for (int i = halves - 2; i >= 0; i -= 2) {
      sum = sum * x + INVERSE_FACTORIALS[i];
    }
    if (halves % 2 == 0) {
      return exp(-x) * sum;
    }
    double root = Math.sqrt(x);
    return exp(-x) * (ErrorFunction.erfcx(root) + root * sum);
  }

  /** x^(halves / 2) e^-x / Γ(halves / 2), for x from 2^-20 to 700. */
  public static double gammaKernel(int halves, double x) {
    return exp(-x) * (halfPower(x, halves) * inverseGamma(halves));
  }

  /** {@link #gammaKernel} of each x, in passes; NaN where x is out of its range. */
  static void gammaKernels(int halves, double[] x, double[] out, int count, double[] spare) {
    System.arraycopy(x, 0, spare, 0, count);
    Arrays.fill(out, 0, count, 1);
    for (int left = halves / 2; left > 0; left >>= 1) {
      if ((left & 1) != 0) {
        multiplyPass(out, spare, count);
      }
      if (left > 1) {
        multiplyPass(spare, spare, count);
      }
    }
    if (halves % 2 != 0) {
      rootPass(out, x, count);
    }
    double factor = inverseGamma(halves);
    for (int i = 0; i < count; i++) {
      out[i] = x[i] > 0x1p-20 && x[i] < 700 ? exp(-x[i]) * (out[i] * factor) : Double.NaN;
    }
  }

  private static void multiplyPass(double[] values, double[] factors, int count) {
    for (int i = 0; i < count; i++) {
      values[i] *= factors[i];
    }
  }

  private static void rootPass(double[] values, double[] x, int count) {
    for (int i = 0; i < count; i++) {
      values[i] *= Math.sqrt(x[i]);
    }
  }

  /** x^(m / 2) y^(n / 2) / B(m / 2, n / 2), for x and y from 2^-20. */
  static double betaKernel(int m, int n, double x, double y) {
    return halfPower(x, m)
        * halfPower(y, n)
        * (inverseGamma(m) * inverseGamma(n) / inverseGamma(m + n));
  }

  /** I_x(a, b) for an integer b, as a negative binomial sum; NaN where it would lose digits. */
  static double betaLower(double a, int b, double x, double y) {
    double term = 1;
    double sum = 1;
    for (int k = 1; k < b; k++) {
      term *= (a + (k - 1)) / k * y;
      sum += term;
    }
    double power = power(a, x, y);
    return Math.min(x, power) >= Double.MIN_NORMAL ? power * sum : Double.NaN;
  }

  /** I_x(a, 1) = x^a, or its complement; NaN where it would lose digits. */
  static double powerLaw(double a, double x, double y, boolean upper) {
    if (x < Double.MIN_NORMAL || y < Double.MIN_NORMAL) {
      return Double.NaN;
    }
    if (a == 1) {
      return upper ? y : x;
    }
    return upper ? -expm1(a * logOf(x, y)) : power(a, x, y);
  }

  /** x^a, where y = 1 - x. */
  private static double power(double a, double x, double y) {
    if (a > 16 && y < x) {
      // So high a power would magnify the rounding of x.
      return exp(a * log1p(-y));
    }
    return isShort(a) ? timesPower(1, x, (int) a) : pow(x, a);
  }

  private static double logOf(double x, double y) {
    return y < x ? log1p(-y) : log(x);
  }

  private static double inverseGamma(int halves) {
    return INVERSE_FACTORIALS[halves] * halves / 2;
  }

  private static double halfPower(double x, int halves) {
    return timesPower(1, x, halves / 2) * (halves % 2 == 0 ? 1 : Math.sqrt(x));
  }
}
