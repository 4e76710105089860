package dev.variate.distributions.numerics.curves;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.DoubleRanges.isProbability;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Math.abs;

import dev.variate.api.Distribution;
import dev.variate.api.Support;

/**
 * Quantiles by Newton's method on the logarithm of the smaller tail. A bracket guards each step,
 * and bisection takes over if progress is slow, so the search always ends. It sees only the
 * functions of a distribution, at doubles; the gamma and beta families, which know their curvature
 * and reach beyond the doubles, have a quicker search of their own.
 */
public final class TailSearch {
  private static final int NEWTON_STEPS = 30;
  private static final int BISECTIONS = 64;

  /** One more step from a residual this small leaves only its square. */
  private static final double CLOSE = 1e-9;

  /** A first guess. */
  @FunctionalInterface
  public interface Start {
    /** Roughly where the upper or lower tail has this probability, which is in (0, 1/2]. */
    double guess(double tail, boolean upper);
  }

  private TailSearch() {}

  /** The x whose upper tail is p if {@code upper}, or else whose lower tail is p. */
  public static double invert(Distribution d, double p, boolean upper, Start start) {
    if (!isProbability(p)) {
      return NaN;
    }
    if (p > 0.5) {
      return invert(d, 1 - p, !upper, start);
    }
    Support support = d.support();
    if (p == 0) {
      return upper ? support.upper() : support.lower();
    }
    return refine(d, p, upper, start.guess(p, upper));
  }

  /** As {@link #invert}, from a guess, for p in (0, 1/2]. */
  public static double refine(Distribution d, double p, boolean upper, double guess) {
    Support support = d.support();
    double low = support.lower();
    double high = support.upper();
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
      double tail = upper ? d.sf(x) : d.cdf(x);
      double density = d.pdf(x);
      double residual;
      double reach;
      if (isNormal(tail) && isNormal(density)) {
        residual = logRatio(tail, p);
        reach = tail / density;
      } else {
        double logTail = upper ? d.logSf(x) : d.logCdf(x);
        residual = isNormal(tail) ? logRatio(tail, p) : logTail - log(p);
        reach = exp(logTail - d.logPdf(x));
      }
      if (residual == 0) {
        return x;
      }
      if ((residual > 0) == upper) {
        low = x;
      } else {
        high = x;
      }
      double step = (upper ? residual : -residual) * reach;
      double next = x + step;
      boolean settled = abs(residual) < CLOSE || (next == x && abs(residual) < 1000);
      if (settled && next >= low && next <= high) {
        return next;
      }
      x =
          next > low && next < high
              ? next
              : geometricStep(x, step, step < 0 ? support.lower() : support.upper());
    }
    return low == support.lower() && low > NEGATIVE_INFINITY ? low : high;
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
