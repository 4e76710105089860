package dev.variate.distributions.numerics.incomplete;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;

import dev.variate.distributions.numerics.elementary.DoubleRanges;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;

/**
 * What the incomplete gamma and beta functions share.
 *
 * <p>Each integrates a log-concave <em>kernel</em>, peak × e^-deviance, over a coordinate that
 * spans the real line: log x for gamma, the log odds for beta. The tail on a point's own side of
 * the peak is the kernel times a ratio of moderate size, so its logarithm never underflows.
 *
 * @param <P> the type of a point
 */
public abstract sealed class TailIntegral<P> permits IncompleteGamma, IncompleteBeta {
  /** A series or continued fraction ends at a term this small relative to its sum. */
  static final double NEGLIGIBLE = 0x1p-55;

  /** Several times as many terms as any argument needs. */
  static final int MAX_TERMS = 2000;

  TailIntegral() {}

  /** The kernel's greatest value. */
  abstract double peak();

  abstract double deviance(P point);

  /** e^(-power × deviance). */
  abstract double falloff(P point, double power);

  /** The derivative of the kernel's logarithm along the coordinate. */
  abstract double slope(P point);

  /** Whether the upper tail is the one that {@link #nearRatio} gives. */
  abstract boolean upperIsNear(P point);

  /** The near tail over the kernel. */
  abstract double nearRatio(P point, boolean upper);

  /**
   * Whether this tail can be tiny even when it holds the peak, so that it needs {@link #thinTail}.
   */
  abstract boolean isThin(boolean upper);

  /** The far tail where a shape below 1 puts nearly all the mass in the near one. */
  abstract double thinTail(P point, boolean upper);

  /** The tail by a finite sum, or NaN where there is none that keeps its digits. */
  abstract double shortcut(P point, boolean upper);

  /** A first guess at the point whose tail is p, at most 1/2; exact where it is an end. */
  abstract P guess(double p, boolean upper);

  /** The point a step further along the coordinate. */
  abstract P shift(P point, double step);

  /** The entropy of the coordinate. */
  public abstract double entropy();

  /** The mass above the point, or below it. */
  public final double tail(P point, boolean upper) {
    double shortcut = shortcut(point, upper);
    if (!Double.isNaN(shortcut)) {
      return shortcut;
    }
    boolean near = upperIsNear(point);
    if (near == upper) {
      return nearTail(point, near);
    }
    return isThin(upper) ? thinTail(point, upper) : 1 - nearTail(point, near);
  }

  /** The logarithm of {@link #tail}. */
  public final double logTail(P point, boolean upper) {
    boolean near = upperIsNear(point);
    double mass = nearTail(point, near);
    if (mass > 0.5 && isThin(!near)) {
      double rest = thinTail(point, !near);
      return near == upper ? log1p(-rest) : log(rest);
    }
    if (near != upper) {
      return log1p(-mass);
    }
    return mass >= Double.MIN_NORMAL ? log(mass) : logKernel(point) + log(nearRatio(point, near));
  }

  /** The point with mass p above it, or below it, for p from 0 to 1. */
  public P inverse(double p, boolean upper) {
    return p > 0.5 ? solve(1 - p, !upper) : solve(p, upper);
  }

  /** The same for p up to 1/2. */
  P solve(double p, boolean upper) {
    return TailInverse.solve(this, p, upper);
  }

  /** The density of a variable, given the coordinate's derivative along it as rise / run. */
  public final double density(P point, double rise, double run) {
    double kernel = kernel(point);
    if (kernel >= Double.MIN_NORMAL) {
      return rise * kernel / run;
    }
    double root = falloff(point, 0.5);
    return root >= Double.MIN_NORMAL
        ? ExtendedDouble.of(root).square().times(rise * peak()).over(run).value()
        : exp(logKernel(point) + log(rise) - log(run));
  }

  /** The logarithm of {@link #density}. */
  public final double logDensity(P point, double rise, double run) {
    double density = density(point, rise, run);
    return DoubleRanges.isNormal(density) ? log(density) : logKernel(point) + log(rise) - log(run);
  }

  double kernel(P point) {
    return peak() * falloff(point, 1);
  }

  /** The kernel with up to two digits fewer, which is enough for a derivative. */
  double roughKernel(P point) {
    return kernel(point);
  }

  final double logKernel(P point) {
    return log(peak()) - deviance(point);
  }

  /** The tail on the side that {@link #upperIsNear} names. */
  double nearTail(P point, boolean upper) {
    double kernel = kernel(point);
    double ratio = nearRatio(point, upper);
    return Math.min(
        1, kernel >= Double.MIN_NORMAL ? kernel * ratio : falloff(point, 1) * (peak() * ratio));
  }
}
