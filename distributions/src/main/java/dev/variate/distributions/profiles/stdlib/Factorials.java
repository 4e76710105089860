package dev.variate.distributions.profiles.stdlib;

import static java.lang.StrictMath.log;

import java.math.BigInteger;

/** Factorials as doubles, which overflow from 171 on. */
final class Factorials {
  static final double LOG_SQRT_TWO_PI = 0.9189385332046728;

  private static final double[] TABLE = new double[171];

  static {
    BigInteger factorial = BigInteger.ONE;
    for (int k = 0; k < TABLE.length; k++) {
      TABLE[k] = factorial.doubleValue();
      factorial = factorial.multiply(BigInteger.valueOf(k + 1L));
    }
  }

  private Factorials() {}

  static double of(double k) {
    return k < TABLE.length ? TABLE[(int) k] : Double.POSITIVE_INFINITY;
  }

  /** The difference between log k! and Stirling's formula for log gamma(k + 1). */
  static double stirlingCorrection(double k) {
    double x = k + 1;
    if (k < 10) {
      return log(of(k)) - (LOG_SQRT_TWO_PI + (k + 0.5) * log(x) - x);
    }
    return (1.0 / 12 - (1.0 / 360 - 1.0 / 1260 / (x * x)) / (x * x)) / x;
  }
}
