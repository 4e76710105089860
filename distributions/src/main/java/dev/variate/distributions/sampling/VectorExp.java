package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Bits;
import dev.variate.api.scratch.Scratch;

/**
 * The exponential function without branches, within 2 units in the last place.
 *
 * <p>It writes x as j ln 4 + r, takes exp(r) from its Padé approximant of order 7, and multiplies
 * by 2^j twice. Two factors reach the subnormals and infinity with no special case, and a scale put
 * between them cannot overflow early.
 *
 * <p>Its last bits differ from those of the exponential in {@code numerics}. Streams depend on
 * both, so neither can replace the other.
 */
final class VectorExp {
  /** The arguments at which the bits of 2^j become those of 0 and of infinity. */
  static final double LEAST = -1418;

  static final double GREATEST = 1419.5;

  /** Within this distance of 0, exp(x) and its reciprocal are far from overflow. */
  static final double MODERATE = 700;

  private static final double INVERSE_LN4 = 0x1.71547652b82fep-1;
  private static final double LN4_HIGH = 0x1.62e42fefa3p0;
  private static final double LN4_LOW = 0x1.3de6af278ece6p-41;

  /** Adding this rounds to an integer and leaves it, as a biased exponent, in the low bits. */
  private static final double ROUNDER = 0x1.8p52 + 1023;

  private VectorExp() {}

  /** {@code factor * exp(x)}, for a finite factor other than 0; it adds one rounding. */
  static double exp(double x, double factor) {
    double bounded = Math.min(Math.max(x, LEAST), GREATEST);
    double rounded = round(bounded);
    return scale(expm1Reduced(reduce(bounded, rounded)), power(rounded), factor);
  }

  /** The same for a block, whose values lie from {@link #LEAST} to {@link #GREATEST}. */
  static void exp(double[] values, int count, double factor, Scratch scratch) {
    double[] powers = split(values, count, scratch);
    scalePass(values, powers, count, factor);
  }

  /** The same with a factor for each value, and for values of any size. */
  static void exp(double[] values, int count, double[] factors, Scratch scratch) {
    ClampedDraw.pass(values, count, LEAST, GREATEST);
    double[] powers = split(values, count, scratch);
    scalePass(values, powers, count, factors);
  }

  /** 1 - exp(-x) for x from 0 to 1400, within 2 units in the last place. */
  static double oneMinusExp(double x) {
    double rounded = round(-x);
    return complement(expm1Reduced(reduce(-x, rounded)), power(rounded));
  }

  static void oneMinusExp(double[] values, int count, Scratch scratch) {
    AffineDraw.pass(values, count, -0.0, -1);
    double[] powers = split(values, count, scratch);
    complementPass(values, powers, count);
  }

  /** exp(x) - 1 for x within {@link #MODERATE} of 0, within 3 units in the last place. */
  static double expm1(double x) {
    double rounded = round(x);
    return -complement(expm1Reduced(reduce(x, rounded)), power(rounded));
  }

  /** {@link #expm1(double)} of each value, times a factor. */
  static void expm1(double[] values, int count, double factor, Scratch scratch) {
    expm1Pass(values, split(values, count, scratch), count, factor);
  }

  /** sinh x for x within {@link #MODERATE} of 0, within 4 units in the last place. */
  static double sinh(double x) {
    double rounded = round(x);
    return sinh(expm1Reduced(reduce(x, rounded)), power(rounded));
  }

  /** {@link #sinh(double)} of each value, times a factor. */
  static void sinh(double[] values, int count, double factor, Scratch scratch) {
    sinhPass(values, split(values, count, scratch), count, factor);
  }

  /** Half of (e^x - 1) + (e^x - 1) / e^x, whose terms have the same sign. */
  private static double sinh(double expm1, double power) {
    double whole = complement(expm1, power);
    return -0.5 * (whole + whole / (power * power * (1 + expm1)));
  }

  private static void expm1Pass(double[] values, double[] powers, int count, double factor) {
    double negated = -factor;
    for (int i = 0; i < count; i++) {
      values[i] = negated * complement(values[i], powers[i]);
    }
  }

  private static void sinhPass(double[] values, double[] powers, int count, double factor) {
    for (int i = 0; i < count; i++) {
      values[i] = factor * sinh(values[i], powers[i]);
    }
  }

  /** Leaves exp(r) - 1 in the values, and returns the powers 2^j. */
  private static double[] split(double[] values, int count, Scratch scratch) {
    double[] powers = scratch.first();
    Bits bits = scratch.bits();
    reducePass(values, powers, count);
    bits.load(powers, count);
    shiftPass(bits.bytes(), count);
    bits.store(powers, 0, count);
    padePass(values, count);
    return powers;
  }

  private static double round(double x) {
    return x * INVERSE_LN4 + ROUNDER;
  }

  private static double reduce(double x, double rounded) {
    double j = rounded - ROUNDER;
    return x - j * LN4_HIGH - j * LN4_LOW;
  }

  private static double power(double rounded) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(rounded) << Doubles.FRACTION_BITS);
  }

  /** Written as r plus a correction, so that the quotient's rounding errors count for less. */
  private static double expm1Reduced(double r) {
    double s = r * r;
    double odd = 8648640 + s * (277200 + s * (1512 + s));
    double rest = r * (odd - r * (1441440 + s * (22176 + s * 54)));
    return r + r * rest / (2 * odd - rest);
  }

  private static double scale(double expm1, double power, double factor) {
    return power * factor * (1 + expm1) * power;
  }

  private static double complement(double expm1, double power) {
    double square = power * power;
    return (1 - square) - square * expm1;
  }

  private static void reducePass(double[] values, double[] rounded, int count) {
    for (int i = 0; i < count; i++) {
      double x = values[i];
      double near = round(x);
      rounded[i] = near;
      values[i] = reduce(x, near);
    }
  }

  private static void shiftPass(byte[] bytes, int count) {
    for (int i = 0; i < count; i++) {
      Bits.set(bytes, i, Bits.get(bytes, i) << Doubles.FRACTION_BITS);
    }
  }

  private static void padePass(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = expm1Reduced(values[i]);
    }
  }

  private static void scalePass(double[] values, double[] powers, int count, double factor) {
    for (int i = 0; i < count; i++) {
      values[i] = scale(values[i], powers[i], factor);
    }
  }

  private static void scalePass(double[] values, double[] powers, int count, double[] factors) {
    for (int i = 0; i < count; i++) {
      values[i] = scale(values[i], powers[i], factors[i]);
    }
  }

  private static void complementPass(double[] values, double[] powers, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = complement(values[i], powers[i]);
    }
  }
}
