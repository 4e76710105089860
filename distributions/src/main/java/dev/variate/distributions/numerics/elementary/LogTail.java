package dev.variate.distributions.numerics.elementary;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1mExp;
import static java.lang.Math.min;

/**
 * One tail of a distribution at a point. While it is not close to 1, it gives both tails and their
 * logarithms with all their digits.
 *
 * @param logarithm the logarithm of its probability
 * @param upper whether it is the upper tail
 */
public record LogTail(double logarithm, boolean upper) {
  /** Up to e to this power, a tail's complement loses at most one digit. */
  private static final double GREATEST = -0.1;

  /** A way to compute either tail. */
  @FunctionalInterface
  public interface Method {
    /** The logarithm of the upper or the lower tail. */
    double logTail(boolean upper);
  }

  /** The tail that is likely to be the smaller one, or the other if it proves close to 1. */
  public static LogTail smaller(boolean upper, Method method) {
    double first = method.logTail(upper);
    return first <= GREATEST
        ? new LogTail(first, upper)
        : new LogTail(min(method.logTail(!upper), 0), !upper);
  }

  /** The same tail, as one of the negated variable. */
  public LogTail mirror() {
    return new LogTail(logarithm, !upper);
  }

  /** The probability above the point, or that at or below it. */
  public double probability(boolean above) {
    return above == upper ? exp(logarithm) : 0 - expm1(logarithm);
  }

  /** The logarithm of {@link #probability}. */
  public double logProbability(boolean above) {
    return above == upper ? logarithm : log1mExp(logarithm);
  }
}
