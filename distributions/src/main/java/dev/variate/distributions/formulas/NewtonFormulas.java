package dev.variate.distributions.formulas;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Math.abs;

import dev.variate.api.Formulas;

/**
 * A distribution with no formula for its quantiles. They are found by Newton's method on the
 * logarithm of the smaller tail. A bracket guards each step, and bisection takes over if progress
 * is slow, so the search always ends.
 */
public abstract class NewtonFormulas extends Formulas {
  private static final int NEWTON_STEPS = 30;
  private static final int BISECTIONS = 64;

  /** After a residual this small, one more step leaves an error of only its square. */
  private static final double CLOSE = 1e-9;

  private final double lowerLimit;
  private final double upperLimit;

  /** Takes the limits of the support. */
  protected NewtonFormulas(double lower, double upper) {
    super(lower, upper);
    lowerLimit = lower;
    upperLimit = upper;
  }

  /** Roughly where the upper or lower tail has this probability, which is in (0, 1/2]. */
  protected abstract double guess(double tail, boolean upper);

  /** Where a Newton step from x leads. A law with power tails takes it in another coordinate. */
  protected double move(double x, double step) {
    return x + step;
  }

  @Override
  protected double quantile(double p) {
    return invert(p, false);
  }

  @Override
  protected double isf(double q) {
    return invert(q, true);
  }

  private double invert(double p, boolean upper) {
    return p > 0.5 ? invert(1 - p, !upper) : refine(p, upper, guess(p, upper));
  }

  /** The x whose upper or lower tail is p, which is in (0, 1/2], from a guess. */
  protected final double refine(double p, boolean upper, double guess) {
    double low = lowerLimit;
    double high = upperLimit;
    double x = guess;
    for (int i = 0; i < NEWTON_STEPS + BISECTIONS; i++) {
      if (i >= NEWTON_STEPS || !(x > low && x < high)) {
        // A guess on a limit has usually been rounded onto it.
        x =
            i == 0 && x == low
                ? Math.nextUp(x)
                : i == 0 && x == high ? Math.nextDown(x) : middle(low, high);
        if (x == low || x == high) {
          break;
        }
      }
      double tail = upper ? sf(x) : cdf(x);
      double density = pdf(x);
      double residual;
      double tailOverDensity;
      if (isNormal(tail) && isNormal(density)) {
        residual = logRatio(tail, p);
        tailOverDensity = tail / density;
      } else {
        double logTail = upper ? logSf(x) : logCdf(x);
        residual = isNormal(tail) ? logRatio(tail, p) : logTail - log(p);
        tailOverDensity = exp(logTail - logPdf(x));
      }
      if (residual == 0) {
        return x;
      }
      if ((residual > 0) == upper) {
        low = x;
      } else {
        high = x;
      }
      double step = (upper ? residual : -residual) * tailOverDensity;
      double next = move(x, step);
      boolean converged = abs(residual) < CLOSE || (next == x && abs(residual) < 1000);
      if (converged && next >= low && next <= high) {
        return next;
      }
      x =
          next > low && next < high
              ? next
              : geometricStep(x, step, step < 0 ? lowerLimit : upperLimit);
    }
    return low == lowerLimit && low > NEGATIVE_INFINITY ? low : high;
  }

  /** The same step in the logarithm of the distance from a limit, which it cannot cross. */
  private static double geometricStep(double x, double step, double limit) {
    return limit + (x - limit) * exp(step / (x - limit));
  }

  /** The double that has as many doubles on either side. */
  private static double middle(double low, double high) {
    if (low < 0 && high > 0) {
      return 0;
    }
    long bits =
        (Double.doubleToRawLongBits(abs(low)) + Double.doubleToRawLongBits(abs(high))) >>> 1;
    return low < 0 ? -Double.longBitsToDouble(bits) : Double.longBitsToDouble(bits);
  }
}
