package dev.variate.distributions.numerics.elementary;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Elementary.pow;
import static java.lang.Math.abs;

/** Products and quotients that stay right when a part of them leaves the range of doubles. */
public final class Scaled {
  /** Up to here e^x and e^-x have all their digits. */
  private static final double SAFE_EXPONENT = 700;

  private Scaled() {}

  /** factor e^x. */
  public static double timesExp(double factor, double x) {
    if (abs(x) < SAFE_EXPONENT) {
      return factor * exp(x);
    }
    double root = exp(x / 4);
    return root == 0 ? 0 : factor * root * root * root * root;
  }

  /** factor e^x / divisor, for a positive factor and divisor. */
  public static double timesExp(double factor, double x, double divisor) {
    double ratio = factor / divisor;
    if (isNormal(ratio)) {
      return timesExp(ratio, x);
    }
    double quarter = exp(x / 4);
    double half = quarter / Math.sqrt(divisor) * quarter;
    return half == 0 ? 0 : factor * half * half;
  }

  /** factor x^y. */
  public static double timesPow(double factor, double x, double y) {
    double power = x == 1 || y == 1 ? x : y == 0.5 ? Math.sqrt(x) : y == 2 ? x * x : pow(x, y);
    if (isNormal(power)) {
      return factor * power;
    }
    double root = pow(x, y / 4);
    return factor * root * root * root * root;
  }

  /** The limit of factor x^y as x falls to 0. */
  public static double powerAtZero(double factor, double y) {
    return y == 0 ? factor : y > 0 ? 0 : Double.POSITIVE_INFINITY;
  }

  /** log(x / y), with all its digits when x is close to y too. */
  public static double logRatio(double x, double y) {
    return Math.abs(x / y - 1) < 0.125 ? log1p((x - y) / y) : logQuotient(x, y);
  }

  /** log(x / y), with an absolute error of one rounding when x is close to y. */
  public static double logQuotient(double x, double y) {
    double ratio = x / y;
    return isNormal(ratio) ? log(ratio) : log(x) - log(y);
  }
}
