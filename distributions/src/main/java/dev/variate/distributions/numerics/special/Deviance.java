package dev.variate.distributions.numerics.special;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;

import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.elementary.Scaled;

/**
 * x log(x / mean) + mean - x, without its cancellation near the mean (Loader, "Fast and accurate
 * computation of binomial probabilities", 2000). Both arguments are zero or above.
 */
public final class Deviance {
  private Deviance() {}

  /** The deviance of x from the mean. */
  public static double of(double x, double mean) {
    return of(x, mean, x - mean);
  }

  /** The deviance, for a caller who knows x - mean better than a subtraction gives it. */
  public static double of(double x, double mean, double difference) {
    if (x == 0 || mean == Double.POSITIVE_INFINITY) {
      return mean;
    }
    double middle = 0.5 * x + 0.5 * mean;
    if (Math.abs(difference) < middle / 3) {
      double v = 0.5 * difference / middle;
      return v * (difference + x * (2 * v * v) * atanhRemainder(v * v));
    }
    return x * Scaled.logQuotient(x, mean) - difference;
  }

  /** The same, for a mean that may lie outside the doubles. */
  public static double of(double x, ExtendedDouble mean, double difference) {
    return mean.isDouble() || mean.value() > 1
        ? of(x, mean.value(), difference)
        : -x * mean.over(x).log() - difference;
  }

  /** e to the minus deviance, which is (mean / x)^x e^(x - mean). */
  public static double expMinus(double x, double mean, double difference) {
    return expMinus(x, ExtendedDouble.of(mean), difference, 1);
  }

  /** That exponential to a power of at most 1. */
  public static double expMinus(double x, ExtendedDouble mean, double difference, double power) {
    if (mean.value() < x / 8 && x < 700) {
      // exp would magnify the rounding error of a large exponent.
      ExtendedDouble ratio = mean.over(x);
      double whole = ratio.pow(power * x);
      if (whole >= Double.MIN_NORMAL) {
        return whole * exp(power * difference);
      }
      double root = ratio.pow(power * x / 2) * exp(power * difference / 2);
      return root * root;
    }
    return exp(-power * of(x, mean, difference));
  }

  /** (atanh v - v) / v^3 as a function of s = v^2, for v up to 1/6. */
  static double atanhRemainder(double s) {
    double s2 = s * s;
    double even = 1.0 / 3 + s2 * (1.0 / 7 + s2 * (1.0 / 11 + s2 * (1.0 / 15 + s2 * (1.0 / 19))));
    double odd = 1.0 / 5 + s2 * (1.0 / 9 + s2 * (1.0 / 13 + s2 * (1.0 / 17 + s2 * (1.0 / 21))));
    return even + s * odd;
  }
}
