package dev.variate.api;

/**
 * The least closed interval that holds all of a distribution's values.
 *
 * @param lower the lower limit; may be negative infinity
 * @param upper the upper limit; may be infinity
 */
public record Support(double lower, double upper) {
  /** The whole real line. */
  public static final Support REAL =
      new Support(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Zero and above. */
  public static final Support NON_NEGATIVE = new Support(0, Double.POSITIVE_INFINITY);

  /** Refuses limits that are out of order or NaN. */
  public Support {
    if (!(lower <= upper)) {
      throw new IllegalArgumentException(
          "lower must be at most upper, but they are " + lower + " and " + upper);
    }
  }

  /** Whether x lies within the limits, both included. */
  public boolean contains(double x) {
    return lower <= x && x <= upper;
  }
}
