package dev.variate.api.numerics;

/**
 * A probability, or any number that is not negative, as {@code factor * exp(logScale)}. A logarithm
 * alone would not underflow either, but would round away the last digits of every small number.
 */
public record Mass(double factor, double logScale) {
  public static final Mass NONE = new Mass(0, 0);
  public static final Mass ONE = new Mass(1, 0);

  /** Above the subnormal numbers, with room for a few products. */
  public static final double LEAST_PLAIN = 0x1p-1008;

  /** Products move their logarithm in whole steps of this size, so that it is not rounded. */
  private static final double STEP = 512;

  private static final int STEP_EXPONENT = Math.getExponent(StrictMath.exp(STEP));
  private static final double STEP_SIGNIFICAND = Math.scalb(StrictMath.exp(STEP), -STEP_EXPONENT);

  public static Mass ofLog(double log) {
    return log == Double.NEGATIVE_INFINITY ? NONE : new Mass(1, log);
  }

  public double log() {
    return StrictMath.log(factor) + logScale;
  }

  public double value() {
    return over(ONE);
  }

  /** The ratio of this mass to the other. */
  public double over(Mass other) {
    double gap = logScale - other.logScale;
    if (factor == 0 || gap == 0) {
      return factor == 0 ? 0 : factor / other.factor;
    }
    double ratio = factor / other.factor;
    return Math.abs(gap) < 600 && ratio > LEAST_PLAIN && Double.isFinite(ratio)
        ? ratio * StrictMath.exp(gap)
        : StrictMath.exp(logOver(other));
  }

  public double logOver(Mass other) {
    double ratio = factor / other.factor;
    double log =
        ratio > LEAST_PLAIN && Double.isFinite(ratio)
            ? StrictMath.log(ratio)
            : StrictMath.log(factor) - StrictMath.log(other.factor);
    return log + (logScale - other.logScale);
  }

  public Mass plus(Mass other) {
    return other.over(this) > 1
        ? new Mass(other.factor + over(new Mass(1, other.logScale)), other.logScale)
        : new Mass(factor + other.over(new Mass(1, logScale)), logScale);
  }

  Mass times(double multiple) {
    return times(new Mass(multiple, 0));
  }

  /** The product. Its logarithm takes over only where its factor would leave the doubles. */
  Mass times(Mass other) {
    double product = factor * other.factor;
    double log = logScale + other.logScale;
    boolean inRange = Math.abs(Math.getExponent(product)) < 900;
    if (inRange
        || !(factor > 0 && other.factor > 0)
        || Double.isInfinite(Math.max(factor, other.factor))) {
      return new Mass(product, log);
    }
    int own = Math.getExponent(factor);
    int others = Math.getExponent(other.factor);
    int steps = Math.round((float) (own + others) / STEP_EXPONENT);
    double significand = Math.scalb(factor, -own) * Math.scalb(other.factor, -others);
    double rest = Math.scalb(significand, own + others - steps * STEP_EXPONENT);
    return new Mass(rest / StrictMath.pow(STEP_SIGNIFICAND, steps), log + steps * STEP);
  }

  Mass sqrt() {
    return new Mass(Math.sqrt(factor), logScale / 2);
  }

  /** The absolute value of the difference. */
  Mass distance(Mass other) {
    return other.over(this) > 1 ? other.minus(this) : minus(other);
  }

  /** The difference, or none if rounding makes it negative. */
  public Mass minus(Mass other) {
    return new Mass(Math.max(0, factor - other.over(new Mass(1, logScale))), logScale);
  }
}
