package dev.variate.registry.draw;

import dev.variate.api.Parameter;

/**
 * A parameter's own rule, as a test that throws nothing.
 *
 * @param fallback the default, or NaN if there is none
 */
record NumberRule(double least, double greatest, boolean whole, double fallback) {
  /** For a position beyond a family's parameters. It takes no number, and its default is 0. */
  static final NumberRule ABSENT = new NumberRule(1, 0, false, 0);

  /** The limits that {@code DirectProvider.fill} promises. */
  private static final double LARGE = 1e100;

  private static final double SMALL = 1e-100;

  static NumberRule of(Parameter parameter) {
    double fallback = parameter.defaultValue().orElse(Double.NaN);
    return new NumberRule(parameter.least(), parameter.greatest(), parameter.isWhole(), fallback);
  }

  boolean holds(double x) {
    return x >= least && x <= greatest && (!whole || x == Math.rint(x));
  }

  /** Whether the first values all keep the rule, and none is extreme. */
  boolean allModerate(double[] values, int count) {
    double lower = least > 0 ? Math.max(least, SMALL) : Math.max(least, -LARGE);
    double upper = Math.min(greatest, LARGE);
    if (!whole && lower < upper && (lower > 0 || lower == -upper)) {
      return lower > 0
          ? allBitsWithin(values, count, -1, lower, upper)
          : allBitsWithin(values, count, Long.MAX_VALUE, 0, upper);
    }
    for (int i = 0; i < count; i++) {
      if (!(holds(values[i]) && values[i] >= lower && values[i] <= upper)) {
        return false;
      }
    }
    return true;
  }

  /** Positive doubles sort as their bits do, and those take half the time to compare. */
  private static boolean allBitsWithin(
      double[] values, int count, long mask, double lower, double upper) {
    long low = Double.doubleToRawLongBits(lower);
    // Moved to the least long, so that one signed comparison tests both limits.
    long shift = Long.MIN_VALUE - low;
    long limit = Double.doubleToRawLongBits(upper) + shift;
    for (int i = 0; i < count; i++) {
      if ((Double.doubleToRawLongBits(values[i]) & mask) + shift > limit) {
        return false;
      }
    }
    return true;
  }
}
