package dev.variate.distributions.profiles.numpy;

import org.apache.commons.numbers.core.DD;

/**
 * Exponential and logarithm to about 30 digits. NumPy's tables were built with more accurate
 * functions than StrictMath's, and one ulp there would show in most values.
 */
final class ExtendedPrecision {
  private static final DD LN_2 = DD.ofSum(0.6931471805599453, 2.3190468138462996e-17);
  private static final int TERMS = 24;

  private ExtendedPrecision() {}

  static DD exp(DD x) {
    double twos = Math.rint(x.hi() / LN_2.hi());
    DD rest = x.subtract(LN_2.multiply(twos));
    DD sum = DD.ONE;
    for (int i = TERMS; i > 0; i--) {
      sum = sum.multiply(rest).divide(i).add(1);
    }
    return sum.scalb((int) twos);
  }

  /**
   * log x, for use in x log x. For a large x the last bit of the logarithm can decide between
   * accepting and rejecting, so it is then rounded correctly, as the C library's nearly always is.
   */
  static double logOfCount(double x) {
    return x < 1e7 ? StrictMath.log(x) : log(DD.of(x)).hi();
  }

  /** One Newton step from the double logarithm, which doubles its digits. */
  static DD log(DD x) {
    double estimate = StrictMath.log(x.hi());
    return x.multiply(exp(DD.of(-estimate))).subtract(1).add(estimate);
  }
}
