package dev.variate.distributions.numerics.elementary;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.MathConstants.LN_2;

/**
 * A number, zero or above, with a double's digits and a wider range: {@code scaled * 2^exponent}.
 * The square of 1e-200 underflows a double, yet a tail may need its power or its logarithm.
 *
 * @param scaled the number itself while the exponent is 0, and otherwise from 1 up to 2
 * @param exponent 0 unless the number is finite, above 0 and outside the normal doubles
 */
public record ExtendedDouble(double scaled, int exponent) {
  /** Beyond 2 to this power, either way, a number counts as infinite or zero. */
  private static final int MAX_EXPONENT = 8000;

  /** The given double. */
  public static ExtendedDouble of(double value) {
    return value >= Double.MIN_NORMAL
        ? new ExtendedDouble(value, 0)
        : normalize(value * 0x1p54, -54);
  }

  /** e to the power x. */
  public static ExtendedDouble exp(double x) {
    if (Math.abs(x) < 700) {
      return of(Elementary.exp(x));
    }
    return of(Elementary.exp(x / 8)).square().square().square();
  }

  private static ExtendedDouble normalize(double value, int shift) {
    if (!isNormal(value)) {
      return new ExtendedDouble(Math.abs(value), 0);
    }
    int exponent = Math.getExponent(value) + shift;
    if (Math.abs(exponent) > MAX_EXPONENT) {
      return new ExtendedDouble(exponent < 0 ? 0 : Double.POSITIVE_INFINITY, 0);
    }
    return exponent >= Double.MIN_EXPONENT && exponent <= Double.MAX_EXPONENT
        ? new ExtendedDouble(Math.scalb(value, shift), 0)
        : new ExtendedDouble(Math.scalb(value, shift - exponent), exponent);
  }

  /** The nearest double. */
  public double value() {
    return exponent == 0 ? scaled : Math.scalb(scaled, exponent);
  }

  /** Whether {@link #value} loses nothing. */
  public boolean isDouble() {
    return exponent == 0;
  }

  /** This times a factor. */
  public ExtendedDouble times(double factor) {
    double product = scaled * factor;
    return exponent == 0 && isNormal(product) ? new ExtendedDouble(product, 0) : times(of(factor));
  }

  /** This times a factor. */
  public ExtendedDouble times(ExtendedDouble factor) {
    double product = scaled * factor.scaled;
    return (exponent | factor.exponent) == 0 && isNormal(product)
        ? new ExtendedDouble(product, 0)
        : normalize(significand() * factor.significand(), magnitude() + factor.magnitude());
  }

  /** This divided by a divisor. */
  public ExtendedDouble over(double divisor) {
    double quotient = scaled / divisor;
    return exponent == 0 && isNormal(quotient)
        ? new ExtendedDouble(quotient, 0)
        : over(of(divisor));
  }

  /** This divided by a divisor. */
  public ExtendedDouble over(ExtendedDouble divisor) {
    double quotient = scaled / divisor.scaled;
    return (exponent | divisor.exponent) == 0 && isNormal(quotient)
        ? new ExtendedDouble(quotient, 0)
        : normalize(significand() / divisor.significand(), magnitude() - divisor.magnitude());
  }

  /** This times itself. */
  public ExtendedDouble square() {
    return times(this);
  }

  /** The square root, as a double. */
  public double sqrt() {
    return exponent == 0
        ? Math.sqrt(scaled)
        : Math.scalb(Math.sqrt(scaled * (1 + (exponent & 1))), exponent >> 1);
  }

  /** The natural logarithm. */
  public double log() {
    return Elementary.log(scaled) + exponent * LN_2;
  }

  /** This to the power y, as a double. */
  public double pow(double y) {
    if (exponent == 0) {
      return Elementary.pow(scaled, y);
    }
    int eighth = (exponent + 1) >> 3;
    eighth += exponent < 0 ? 1 : -1; // Both factors then lie on the same side of 1.
    return Elementary.pow(Math.scalb(1.0, eighth), 8 * y)
        * Elementary.pow(Math.scalb(scaled, exponent - 8 * eighth), y);
  }

  private double significand() {
    return Math.scalb(scaled, -Math.getExponent(scaled));
  }

  private int magnitude() {
    return exponent + Math.getExponent(scaled);
  }
}
