package dev.variate.distributions.numerics.incomplete;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Scaled.logQuotient;

/**
 * Inverts a {@link TailIntegral} by Halley steps on the logarithm of the tail, which is concave in
 * the coordinate and nearly straight or exponential far out. A bracket catches any wild step.
 */
final class TailInverse {
  private static final int MAX_STEPS = 100;

  /** Convergence is cubic, so a step from this close leaves less than a rounding error. */
  private static final double CLOSE = 4e-6;

  private static final double ROUNDING = 0x1p-52;

  private TailInverse() {}

  /** How far the log tail lies above its target, and the absolute value of its derivative. */
  private record Miss(double excess, double hazard) {}

  /** The point whose tail is p, for p from 0 to 1/2. */
  static <P> P solve(TailIntegral<P> law, double p, boolean upper) {
    P point = law.guess(p, upper);
    // The root lies between these distances from the current point.
    double below = Double.NEGATIVE_INFINITY;
    double above = Double.POSITIVE_INFINITY;
    double stride = Math.max(ROUNDING, Math.min(1, 1 / law.peak()));
    double previous = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MAX_STEPS && p > 0; i++) {
      Miss miss = miss(law, point, p, upper);
      double size = Math.abs(miss.excess());
      boolean onlyNoiseIsLeft = size < 1e-10 && size > previous / 2;
      if (size == 0 || onlyNoiseIsLeft || (miss.hazard() == 0 && isEnd(law, point))) {
        break;
      }
      previous = size;
      double derivative = upper ? -miss.hazard() : miss.hazard();
      double step = step(-miss.excess() / derivative, law.slope(point) - derivative);
      if (Math.abs(step) < (size < CLOSE ? CLOSE : ROUNDING)) {
        return law.shift(point, step);
      }
      if ((miss.excess() > 0) == upper) {
        below = 0;
      } else {
        above = 0;
      }
      if (above - below < ROUNDING) {
        break;
      }
      if (!(step > below && step < above)) {
        step = Math.max(-stride, Math.min(stride, (below + above) / 2));
        stride *= 4;
      }
      point = law.shift(point, step);
      below -= step;
      above -= step;
    }
    return point;
  }

  /** Corrects Newton's step for curvature: {@code bend} is the second derivative over the first. */
  private static double step(double newton, double bend) {
    double turn = newton * bend;
    if (Math.abs(turn) < 0.1) {
      return newton / (1 + turn / 2);
    }
    // Halley's step to third order, but exact for an exponential rather than a hyperbola.
    return turn > -0.9 ? log1p(turn) / bend : 2.5 * newton;
  }

  private static <P> boolean isEnd(TailIntegral<P> law, P point) {
    return law.deviance(point) == Double.POSITIVE_INFINITY;
  }

  private static <P> Miss miss(TailIntegral<P> law, P point, double p, boolean upper) {
    double shortcut = law.shortcut(point, upper);
    if (!Double.isNaN(shortcut)) {
      return new Miss(logQuotient(shortcut, p), law.roughKernel(point) / shortcut);
    }
    double kernel = law.kernel(point);
    if (kernel == 0 && isEnd(law, point)) {
      return new Miss(Double.POSITIVE_INFINITY, 0);
    }

    if (law.upperIsNear(point) != upper) {
      double tail =
          law.isThin(upper)
              ? law.thinTail(point, upper)
              : 1 - kernel * law.nearRatio(point, !upper);
      return new Miss(logQuotient(tail, p), kernel / tail);
    }
    double ratio = law.nearRatio(point, upper);
    double tail = kernel * ratio;
    return new Miss(
        Math.min(kernel, tail) >= Double.MIN_NORMAL
            ? logQuotient(tail, p)
            : law.logKernel(point) + log(ratio) - log(p),
        1 / ratio);
  }
}
