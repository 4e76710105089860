package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Bits;
import dev.variate.api.scratch.Scratch;

/**
 * The natural logarithm, within 2 units in the last place.
 *
 * <p>It writes x as 2^k m with m within a factor sqrt(2) of 1, and takes log m as 2 atanh s, where
 * s = (m - 1) / (m + 1), from a Chebyshev fit. As with {@link VectorExp}, streams depend on its
 * last bits.
 */
final class VectorLog {
  private static final double LN2 = 0x1.62e42fefa39efp-1;
  private static final long ROOT_HALF = 0x3fe6a09e667f3bcdL;
  private static final long FRACTION = (1L << Doubles.FRACTION_BITS) - 1;

  private static final double EXPONENT_BIAS = 0x1p52 + 1023;
  private static final long LEAST_NORMAL = 1L << Doubles.FRACTION_BITS;

  private VectorLog() {}

  static double log(double x) {
    long bits = Double.doubleToRawLongBits(x);
    if (!isPositiveNormal(bits)) {
      return StrictMath.log(x);
    }
    return join(
        Double.longBitsToDouble(exponent(bits)),
        logNearOne(Double.longBitsToDouble(mantissa(bits))));
  }

  static void log(double[] values, int count, Scratch scratch) {
    if (allPositiveNormal(values, count)) {
      logOfPositiveNormal(values, count, scratch);
      return;
    }
    for (int i = 0; i < count; i++) {
      values[i] = log(values[i]);
    }
  }

  /** The same, for values known to be positive, finite and not subnormal. */
  static void logOfPositiveNormal(double[] values, int count, Scratch scratch) {
    double[] exponents = scratch.first();
    Bits bits = scratch.bits();
    bits.load(values, count);
    exponentPass(bits.bytes(), count);
    bits.store(exponents, 0, count);
    bits.load(values, count);
    mantissaPass(bits.bytes(), count);
    bits.store(values, 0, count);
    nearOnePass(values, count);
    joinPass(values, exponents, count);
  }

  /** Whether these are the bits of a positive double that is finite and not subnormal. */
  private static boolean isPositiveNormal(long bits) {
    return bits + LEAST_NORMAL >= 2 * LEAST_NORMAL;
  }

  private static long exponent(long bits) {
    return (bits + (Doubles.ONE - ROOT_HALF)) >>> Doubles.FRACTION_BITS | Doubles.TWO_TO_52;
  }

  private static long mantissa(long bits) {
    return ((bits - ROOT_HALF) & FRACTION) + ROOT_HALF;
  }

  private static double logNearOne(double m) {
    double f = m - 1;
    double s = f / (m + 1);
    double z = s * s;
    double w = z * z;
    double even =
        0.666666666666667
            + w * (0.28571428625975487 + w * (0.18182889125261723 + w * 0.14616449685043406));
    double odd = 0.39999999999899505 + w * (0.2222221113479508 + w * 0.15331721600556042);
    return f - s * (f - (z * even + w * odd));
  }

  private static double join(double exponent, double logMantissa) {
    return (exponent - EXPONENT_BIAS) * LN2 + logMantissa;
  }

  private static boolean allPositiveNormal(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      if (!isPositiveNormal(Double.doubleToRawLongBits(values[i]))) {
        return false;
      }
    }
    return true;
  }

  private static void exponentPass(byte[] bytes, int count) {
    for (int i = 0; i < count; i++) {
      Bits.set(bytes, i, exponent(Bits.get(bytes, i)));
    }
  }

  private static void mantissaPass(byte[] bytes, int count) {
    for (int i = 0; i < count; i++) {
      Bits.set(bytes, i, mantissa(Bits.get(bytes, i)));
    }
  }

  private static void nearOnePass(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = logNearOne(values[i]);
    }
  }

  private static void joinPass(double[] values, double[] exponents, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = join(exponents[i], values[i]);
    }
  }
}
