package dev.variate.distributions.numerics.curves;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.clamp;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.function.DoubleUnaryOperator;

/** The place of the only maximum of a log density whose slope has no handy formula. */
public final class Maximum {
  private static final double GOLDEN = 0.6180339887498949;
  private static final int SECTIONS = 80;

  /** The step over which the function falls by this balances rounding and truncation errors. */
  private static final double FALL = 4e-6;

  private Maximum() {}

  /**
   * Kiefer's (1953) golden-section search between two limits. That finds only half the digits, as a
   * peak is flat, so one Newton step on differences follows.
   */
  public static double of(DoubleUnaryOperator logDensity, double from, double to) {
    double near = from;
    double far = to;
    double best = near + (1 - GOLDEN) * (far - near);
    double top = logDensity.applyAsDouble(best);
    for (int i = 0; i < SECTIONS; i++) {
      double trial = best + (1 - GOLDEN) * (far - best);
      double value = logDensity.applyAsDouble(trial);
      if (value > top) {
        near = best;
        best = trial;
        top = value;
      } else {
        far = near;
        near = trial;
      }
    }
    return clamp(polish(logDensity, best, top), min(from, to), max(from, to));
  }

  private static double polish(DoubleUnaryOperator f, double x, double top) {
    double h = 1e-3 * exp(-top);
    for (int i = 0; i < SECTIONS && x + h > x; i++, h /= 2) {
      double left = f.applyAsDouble(x - h) - top;
      double right = f.applyAsDouble(x + h) - top;
      if (left + right > -2 * FALL) {
        double wide = f.applyAsDouble(x + 2 * h) - f.applyAsDouble(x - 2 * h);
        double step = (wide - 8 * (right - left)) / 12 / (left + right);
        return abs(step) < 1e-3 ? x + step * h : x;
      }
    }
    return x;
  }
}
