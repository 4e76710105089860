package dev.variate.distributions.numerics.elementary;

/**
 * Logarithms and powers with the same bits everywhere, unlike those of {@link Math}, whose special
 * cases they share. Error bounds are in units in the last place (ulp); a subnormal result of {@link
 * #exp} or {@link #pow} is rounded twice, and lies within 0.8 ulp.
 */
public final class Elementary {
  private static final long ONE = Double.doubleToRawLongBits(1);

  private Elementary() {}

  /** The natural logarithm, within 0.52 ulp. */
  public static double log(double x) {
    return LogKernel.log(x);
  }

  /** Replaces each of the first values by its {@link #log}, or by NaN unless it is normal. */
  public static void logOfNormal(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      long bits = Double.doubleToRawLongBits(values[i]);
      // Of all bits, only those of a positive normal double pass this test.
      values[i] = bits + (1L << 52) >= 2L << 52 ? LogKernel.logPlus(bits, 0) : Double.NaN;
    }
  }

  /** The natural logarithm of 1 + x, within 0.53 ulp. */
  public static double log1p(double x) {
    return Log1pKernel.log1p(x);
  }

  /** e to the power x, within 0.52 ulp. */
  public static double exp(double x) {
    return ExpKernel.exp(x, 0);
  }

  /** e^x - 1, within 0.75 ulp. */
  public static double expm1(double x) {
    return Expm1Kernel.expm1(x);
  }

  /** x to the power y, within 0.55 ulp, and so exact when the result is a normal double. */
  public static double pow(double x, double y) {
    return PowKernel.pow(x, y);
  }

  /** {@code factor * base^n} for a small n, by squaring; exact whenever a double can hold it. */
  public static double timesPower(double factor, double base, int n) {
    double product = factor;
    double square = base;
    for (int left = n; left > 0; left >>= 1) {
      // The square or 1, with no branch: in a mass function n changes from call to call.
      long mask = -(left & 1);
      product *= Double.longBitsToDouble(ONE ^ ((ONE ^ Double.doubleToRawLongBits(square)) & mask));
      square *= square;
    }
    return product;
  }
}
