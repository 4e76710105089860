package dev.variate.distributions.numerics.elementary;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.MathConstants.LN_2;

/** Sums and complements of numbers that are held as logarithms. */
public final class LogSpace {

  private LogSpace() {}

  /** log(1 - e^x) for x at most 0; the switch at -log 2 is Mächler's (2012). */
  public static double log1mExp(double x) {
    return x > -LN_2 ? log(-expm1(x)) : log1p(-exp(x));
  }

  /** log(1 + e^x). */
  public static double log1pExp(double x) {
    return x > 0 ? x + log1p(exp(-x)) : log1p(exp(x));
  }

  /** log(e^x + e^y). */
  public static double logAddExp(double x, double y) {
    double larger = Math.max(x, y);
    return Double.isInfinite(larger) ? larger : larger + log1p(exp(-Math.abs(x - y)));
  }
}
