package dev.variate.engines.recurrence;

import dev.variate.api.words.Words;

/** An unsigned 128-bit number with wrapping arithmetic, for seeding and skipping. */
public record Uint128(long high, long low) {
  public static Uint128 of(long low) {
    return new Uint128(0, low);
  }

  /** The carry out of adding two low halves, without a branch. */
  public static long carry(long a, long b) {
    return ((a & b) | ((a | b) & ~(a + b))) >>> 63;
  }

  public Uint128 plus(Uint128 other) {
    return new Uint128(high + other.high + carry(low, other.low), low + other.low);
  }

  public Uint128 times(Uint128 other) {
    return new Uint128(
        Words.multiplyHigh(low, other.low) + high * other.low + low * other.high, low * other.low);
  }

  /** A value after that many steps, read as unsigned, of a 64-bit or narrower recurrence. */
  public static long advanced(long value, long multiplier, long increment, long steps) {
    return of(value).advanced(of(multiplier), of(increment), of(steps)).low;
  }

  /** This number after that many steps of x = multiplier x + increment (Brown 1994). */
  public Uint128 advanced(Uint128 multiplier, Uint128 increment, Uint128 steps) {
    Uint128 value = this;
    long leftHigh = steps.high;
    long leftLow = steps.low;
    while ((leftHigh | leftLow) != 0) {
      if ((leftLow & 1) != 0) {
        value = value.times(multiplier).plus(increment);
      }
      increment = increment.times(multiplier).plus(increment);
      multiplier = multiplier.times(multiplier);
      leftLow = leftLow >>> 1 | leftHigh << 63;
      leftHigh >>>= 1;
    }
    return value;
  }
}
