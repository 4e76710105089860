package dev.variate.distributions.numerics.elementary;

/** Range tests on doubles. Each is false for NaN. */
public final class DoubleRanges {
  private DoubleRanges() {}

  /** Whether p lies from 0 to 1. */
  public static boolean isProbability(double p) {
    return p >= 0 && p <= 1;
  }

  /** Whether x is positive and has all its digits: it has neither underflowed nor overflowed. */
  public static boolean isNormal(double x) {
    return x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE;
  }

  /** The point from lower to upper that is nearest to x; NaN stays NaN. */
  public static double clamp(double x, double lower, double upper) {
    return x < lower ? lower : x > upper ? upper : x;
  }
}
