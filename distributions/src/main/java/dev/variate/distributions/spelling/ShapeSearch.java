package dev.variate.distributions.spelling;

import java.util.function.DoubleUnaryOperator;

/**
 * Finds the shape, from 2^-512 to 2^512, at which a falling function crosses zero. NaN counts as
 * above zero, since it is small shapes that make quantiles and moments overflow.
 */
final class ShapeSearch {
  private ShapeSearch() {}

  /**
   * The root, or the nearer limit if there is none. Extreme shapes are tried only as a last resort.
   */
  static double root(DoubleUnaryOperator function) {
    double near = 1;
    double atNear = function.applyAsDouble(near);
    for (double far = atNear <= 0 ? 0.5 : 2; Math.abs(Math.getExponent(far)) <= 512; far *= far) {
      double atFar = function.applyAsDouble(far);
      if ((atFar <= 0) != (atNear <= 0)) {
        return far > near
            ? narrow(function, near, atNear, far, atFar)
            : narrow(function, far, atFar, near, atNear);
      }
      near = far;
      atNear = atFar;
    }
    return near;
  }

  /**
   * The Illinois method (Dowell and Jarratt 1971) on the doubles' bits, which rise about as their
   * logarithms do. Every fourth step bisects, so the search ends within 256 steps.
   */
  private static double narrow(
      DoubleUnaryOperator function, double from, double atLow, double to, double atHigh) {
    long low = Double.doubleToLongBits(from);
    long high = Double.doubleToLongBits(to);
    int lastSide = 0;
    for (int step = 0; high - low > 1 && atHigh != 0; step++) {
      double share = atLow / (atLow - atHigh);
      long offset =
          (long) ((step % 4 == 0 || !(share > 0 && share < 1) ? 0.5 : share) * (high - low));
      long next = low + Math.max(1, Math.min(offset, high - low - 1));
      double value = function.applyAsDouble(Double.longBitsToDouble(next));
      if (value <= 0) {
        high = next;
        atHigh = value;
        atLow /= lastSide > 0 ? 2 : 1;
        lastSide = 1;
      } else {
        low = next;
        atLow = value;
        atHigh /= lastSide < 0 ? 2 : 1;
        lastSide = -1;
      }
    }
    return Double.longBitsToDouble(high);
  }
}
