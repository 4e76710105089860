package dev.variate.fit.search;

import static org.hipparchus.util.FastMath.exp;
import static org.hipparchus.util.FastMath.expm1;

import dev.variate.api.Parameter;

/**
 * The scale on which a parameter is searched, so that no step breaks its rule: linear without
 * limits, logarithmic from one limit, and logit between two.
 */
record Axis(double lower, double upper, boolean whole) {
  static Axis of(Parameter parameter) {
    double least = parameter.least();
    double greatest = parameter.greatest();
    return new Axis(
        least <= -Double.MAX_VALUE
            ? Double.NEGATIVE_INFINITY
            : least == Double.MIN_VALUE ? 0 : least,
        greatest >= Double.MAX_VALUE ? Double.POSITIVE_INFINITY : greatest,
        parameter.isWhole());
  }

  boolean isLinear() {
    return Double.isInfinite(lower) && Double.isInfinite(upper);
  }

  boolean holds(double value) {
    return whole ? value >= lower && value <= upper : value > lower && value < upper;
  }

  /** The value after a step. No transform is applied and undone, which would lose its digits. */
  double move(double value, double step) {
    if (isLinear()) {
      return value + step;
    } else if (!holds(value)) {
      return value;
    }
    double below = value - lower;
    double above = upper - value;
    return below <= above
        ? moveFrom(lower, value, below / above, step)
        : moveFrom(upper, value, above / below, -step);
  }

  /** Multiplies the odds, which are the distance from the nearer limit over that from the other. */
  private static double moveFrom(double limit, double value, double odds, double step) {
    double growth = exp(step);
    return Math.abs(step) < 1
        ? value + (value - limit) * (expm1(step) / (1 + odds * growth))
        : limit + (value - limit) * (growth * (1 + odds) / (1 + odds * growth));
  }

  /** The derivative of {@link #move} at a step of 0. */
  double slope(double value) {
    double near = Math.min(value - lower, upper - value);
    return isLinear() ? 1 : near / (1 + near / Math.max(value - lower, upper - value));
  }
}
