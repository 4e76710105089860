package dev.variate.distributions.numerics.elementary;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.DoubleRanges.isProbability;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.MathConstants.LN_2;
import static java.lang.Math.abs;

/** Affine maps that overflow only when their result does. */
public final class Affine {
  private static final double NEAR_END = 1 - 0x1p-8;

  private Affine() {}

  /** (x - location) / scale. */
  public static double standardize(double x, double location, double scale) {
    double offset = x - location;
    return abs(offset) <= Double.MAX_VALUE ? offset / scale : (x / 2 - location / 2) / scale * 2;
  }

  /** location + scale z. */
  public static double locate(double z, double location, double scale) {
    double x = location + scale * z;
    return abs(x) <= Double.MAX_VALUE ? x : (location / 2 + scale * (z / 2)) * 2;
  }

  /** (to - from) / (b - a). */
  public static double share(double from, double to, double a, double b) {
    double width = b - a;
    return abs(width) <= Double.MAX_VALUE
        ? (to - from) / width
        : (to / 2 - from / 2) / (b / 2 - a / 2);
  }

  /**
   * from + t (to - from), measured from {@code to} when near it, so that both ends are exact. NaN
   * for t outside [0, 1].
   */
  public static double between(double from, double to, double t) {
    double width = to - from;
    if (t >= 0 && t < NEAR_END && abs(width) <= Double.MAX_VALUE) {
      return from + t * width;
    }
    if (!isProbability(t)) {
      return Double.NaN;
    }
    return abs(width) <= Double.MAX_VALUE ? to - (1 - t) * width : (1 - t) * from + t * to;
  }

  /** t (b - a). */
  public static double ofWidth(double t, double a, double b) {
    double width = b - a;
    return abs(width) <= Double.MAX_VALUE ? t * width : 2 * t * (b / 2 - a / 2);
  }

  /** t / (b - a). */
  public static double perWidth(double t, double a, double b) {
    double width = b - a;
    return width <= Double.MAX_VALUE ? t / width : t / 2 / (b / 2 - a / 2);
  }

  /** √(b - a). */
  public static double sqrtWidth(double a, double b) {
    double width = b - a;
    return width <= Double.MAX_VALUE ? Math.sqrt(width + 0.0) : 2 * Math.sqrt(b / 4 - a / 4);
  }

  /** log(b - a). */
  public static double logWidth(double a, double b) {
    double width = b - a;
    return width <= Double.MAX_VALUE ? log(width) : log(b / 2 - a / 2) + LN_2;
  }

  /** log((to - from) / (b - a)), also where the quotient underflows. */
  public static double logShare(double from, double to, double a, double b) {
    double share = share(from, to, a, b);
    return isNormal(share) ? log(share) : logWidth(from, to) - logWidth(a, b);
  }
}
