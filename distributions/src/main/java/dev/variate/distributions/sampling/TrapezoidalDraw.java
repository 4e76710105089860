package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;

/**
 * The trapezoidal distribution by inversion, with no branch: the distances covered on the rise, the
 * plateau and the fall are added up. All lengths are fractions of the whole width.
 */
public final class TrapezoidalDraw extends InversionDraw {
  private final double rise;
  private final double fall;

  /** The width of a rectangle of the same height and area. */
  private final double span;

  private TrapezoidalDraw(double rise, double fall) {
    this.rise = rise;
    this.fall = fall;
    span = 1 - (rise + fall) / 2;
  }

  /** The distribution on [a, d] with its plateau from b to c. */
  public static Draw of(double a, double b, double c, double d) {
    return new TrapezoidalDraw(fraction(a, b, a, d), fraction(c, d, a, d)).within(0, 1).onto(a, d);
  }

  /** The length of one interval over that of another, which holds it and may overflow. */
  static double fraction(double from, double to, double lower, double upper) {
    return Double.isFinite(upper - lower)
        ? (to - from) / (upper - lower)
        : (to / 2 - from / 2) / (upper / 2 - lower / 2);
  }

  @Override
  double apply(double u) {
    return span * u + lag(span * u, rise) + (-lag(span * (1 - u), fall) + fall / 2);
  }

  /** How much further a ramp must go than a rectangle, to cover the same area. */
  private static double lag(double area, double ramp) {
    double covered = Math.min(area, 0.5 * ramp);
    return Math.sqrt(2 * ramp * covered) - covered;
  }

  @Override
  void apply(double[] values, int count, Scratch scratch) {
    double[] falls = scratch.first();
    fallPass(values, falls, count, span, fall);
    risePass(values, falls, count, span, rise);
  }

  private static void fallPass(double[] u, double[] falls, int count, double span, double fall) {
    for (int i = 0; i < count; i++) {
      falls[i] = -lag(span * (1 - u[i]), fall) + fall / 2;
    }
  }

  private static void risePass(double[] u, double[] falls, int count, double span, double rise) {
    for (int i = 0; i < count; i++) {
      u[i] = span * u[i] + lag(span * u[i], rise) + falls[i];
    }
  }
}
