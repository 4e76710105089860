package dev.variate.distributions.sampling;

import dev.variate.api.Sampler;
import dev.variate.api.scratch.Scratch;

/**
 * A sampler that can be built on: a standard distribution and then steps, as in {@code
 * Draw.exponential().pow(1 / k).times(lambda)}. Each has a form for one word and a form for a
 * block, which give the same bits. Building one computes no table.
 */
public abstract class Draw implements Sampler {
  /** Below this, setting up the passes costs more than they save. */
  static final int SHORTEST_BLOCK = 16;

  /** A power such as 1 / k may have overflowed, and infinity times log(1) would be NaN. */
  static final double GREATEST_POWER = 1e300;

  Draw() {}

  /** Uniform on [0, 1): the word's top 53 bits. */
  public static Draw unit() {
    return UniformDraw.UNIT;
  }

  /** Uniform on [a, b). */
  public static Draw uniform(double a, double b) {
    return UniformDraw.between(a, b);
  }

  /** The standard normal; never zero. */
  public static Draw normal() {
    return ZigguratDraw.NormalHolder.SIGNED;
  }

  /** The absolute value of the standard normal; never zero. */
  public static Draw halfNormal() {
    return ZigguratDraw.NormalHolder.POSITIVE;
  }

  /** The standard exponential; never zero. */
  public static Draw exponential() {
    return ZigguratDraw.LaplaceHolder.POSITIVE;
  }

  /** The standard Laplace distribution. */
  public static Draw laplace() {
    return ZigguratDraw.LaplaceHolder.SIGNED;
  }

  /** The standard logistic distribution. */
  public static Draw logistic() {
    return InversionDraw.LOG_ODDS;
  }

  /** The standard Cauchy distribution. */
  public static Draw cauchy() {
    return InversionDraw.TANGENT;
  }

  /** The arcsine distribution on [0, 1]. */
  public static Draw arcsine() {
    return InversionDraw.SINE.pow(2);
  }

  /** The raised cosine distribution on [-1, 1]. */
  public static Draw cosine() {
    return CosineDraw.STANDARD;
  }

  /** The value times a finite factor. */
  public Draw times(double factor) {
    return scaled(0, factor);
  }

  /** The value over a divisor, whose reciprocal may overflow. */
  public final Draw dividedBy(double divisor) {
    double factor = 1 / divisor;
    return Double.isFinite(factor) ? times(factor) : times(0x1p-64 / divisor).times(0x1p64);
  }

  /** The value plus a finite term. */
  public final Draw plus(double term) {
    return scaled(term, 1);
  }

  /** {@code location + scale * value}, which overflows only if the result does. */
  public Draw scaled(double location, double scale) {
    return AffineDraw.of(this, location, scale);
  }

  /**
   * A {@link #times} and then a {@link #plus}, for a power or an exponential that may itself be out
   * of range. The product may be too, if the term brings it back.
   */
  public final Draw timesPlus(double factor, double term) {
    return Math.abs(term) > AffineDraw.LARGE && Doubles.isNormal(factor / 2)
        ? times(factor / 2).plus(term / 2).times(2)
        : times(factor).plus(term);
  }

  /** A value in [0, 1] stretched onto [a, b], whose width may overflow. */
  public final Draw onto(double a, double b) {
    if (!Double.isFinite(b - a)) {
      return scaled(a / 2, b / 2 - a / 2).times(2).within(a, b);
    }
    return a + (b - a) <= b ? scaled(a, b - a) : scaled(a, b - a).within(a, b);
  }

  /** The value, moved to the nearer limit if it lies outside them. */
  public final Draw within(double lower, double upper) {
    return new ClampedDraw(this, lower, upper);
  }

  /** The absolute value. */
  public final Draw abs() {
    return new MappedDraw(this, MappedDraw.Step.ABS);
  }

  /** A numerator over the value. */
  public final Draw reciprocal(double numerator) {
    return new ReciprocalDraw(this, numerator);
  }

  /** The natural logarithm of the value. */
  public final Draw log() {
    return new MappedDraw(this, MappedDraw.Step.LOG);
  }

  /** e to the power of the value. A later {@link #times} overflows only if its result does. */
  public Draw exp() {
    return new ExpDraw(this, 0, 1, 1);
  }

  /** exp(value) - 1. A later {@link #times} overflows only if its result does. */
  public final Draw expm1() {
    return new Expm1Draw(this, false, 1);
  }

  /** The hyperbolic sine of the value. A later {@link #times} overflows only if its result does. */
  public final Draw sinh() {
    return new Expm1Draw(this, true, 1);
  }

  /**
   * The value, which must not be negative unless it is squared, to a power. A later {@link #times}
   * overflows only if its result does.
   */
  public final Draw pow(double power) {
    if (power == 1) {
      return this;
    } else if (power == 2) {
      return new MappedDraw(this, MappedDraw.Step.SQUARE);
    } else if (power == 0.5) {
      return new MappedDraw(this, MappedDraw.Step.SQRT);
    } else if (power == -1) {
      return reciprocal(1);
    }
    return log().times(Math.max(-GREATEST_POWER, Math.min(power, GREATEST_POWER))).exp();
  }

  /** Sets the first {@code count} values from the words. It may overwrite the scratch arrays. */
  abstract void block(long[] words, double[] values, int count, Scratch scratch);

  /**
   * How many of a word's {@linkplain DerivedWords#lane lanes} this uses, counting the word itself.
   */
  int lanes() {
    return 1;
  }

  /** A bound on the absolute values, by which later steps may leave out a check for overflow. */
  double maxMagnitude() {
    return Double.POSITIVE_INFINITY;
  }

  /** Whether every value lies from 2^-72 to 2^72, so that its logarithm has no special case. */
  boolean isWellScaled() {
    return false;
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    if (count < SHORTEST_BLOCK) {
      Sampler.super.fill(words, out, offset, count);
      return;
    }
    try (Scratch scratch = Scratch.take()) {
      if (offset == 0) {
        block(words, out, count, scratch);
      } else {
        double[] values = scratch.result();
        block(words, values, count, scratch);
        System.arraycopy(values, 0, out, offset, count);
      }
    }
  }
}
