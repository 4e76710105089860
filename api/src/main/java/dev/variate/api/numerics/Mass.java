package dev.variate.api.numerics;

/**
 * A probability as {@code factor * exp(logScale)}. A logarithm alone would not underflow either,
 * but would round away the last digits of every small number.
 */
public record Mass(double factor, double logScale) {
  static final Mass NONE = new Mass(0, 0);

  /** Above the subnormal numbers, with room for a few products. */
  static final double LEAST_PLAIN = 0x1p-1008;

  static Mass ofLog(double log) {
    return log == Double.NEGATIVE_INFINITY ? NONE : new Mass(1, log);
  }

  public double log() {
    return StrictMath.log(factor) + logScale;
  }

  public double value() {
    return over(new Mass(1, 0));
  }

  double over(Mass other) {
    double gap = logScale - other.logScale;
    if (factor == 0 || gap == 0) {
      return factor == 0 ? 0 : factor / other.factor;
    }
    double ratio = factor / other.factor;
    return Math.abs(gap) < 600 && ratio > LEAST_PLAIN && Double.isFinite(ratio)
        ? ratio * StrictMath.exp(gap)
        : StrictMath.exp(logOver(other));
  }

  double logOver(Mass other) {
    double ratio = factor / other.factor;
    double log =
        ratio > LEAST_PLAIN && Double.isFinite(ratio)
            ? StrictMath.log(ratio)
            : StrictMath.log(factor) - StrictMath.log(other.factor);
    return log + (logScale - other.logScale);
  }

  Mass plus(Mass other) {
    return other.over(this) > 1
        ? new Mass(other.factor + over(new Mass(1, other.logScale)), other.logScale)
        : new Mass(factor + other.over(new Mass(1, logScale)), logScale);
  }

  /** The difference, or none if rounding makes it negative. */
  Mass minus(Mass other) {
    return new Mass(Math.max(0, factor - other.over(new Mass(1, logScale))), logScale);
  }
}
