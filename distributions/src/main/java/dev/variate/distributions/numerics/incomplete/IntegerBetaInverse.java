package dev.variate.distributions.numerics.incomplete;

import org.jspecify.annotations.Nullable;

/**
 * Inverts the body of I_x(a, b) for small integer shapes. It is a polynomial there, and so cheap
 * that the logarithms of {@link TailInverse} would be most of the work.
 */
final class IntegerBetaInverse {
  private static final int MAX_STEPS = 4;

  /** Convergence is quartic, so a step from this close leaves less than a rounding error. */
  private static final double CLOSE = 5e-5;

  private IntegerBetaInverse() {}

  /** The x at which I_x(a, b) is p, at most 1/2; null if the unguarded steps do not converge. */
  static @Nullable BetaArgument solve(int a, int b, double p) {
    double x = InverseGuess.beta(a, b, p).x().value();
    for (int i = 0; i < MAX_STEPS && x > 0x1p-20 && x < 1 - 0x1p-20; i++) {
      double y = 1 - x;
      // Newton's step, in units of x y; then the derivatives of the log density, in the same units.
      double t =
          (p - FiniteSums.betaLower(a, b, x, y)) * (1 / FiniteSums.betaKernel(2 * a, 2 * b, x, y));
      double slope = (a - 1) * y - (b - 1) * x;
      double bend = (a - 1) * y * y + (b - 1) * x * x;
      double cubic = (2 * slope * slope + bend) / 6;
      double step = x * y * t * (1 + t * (t * cubic - slope / 2));
      if (t * t * (1 + cubic) < CLOSE * CLOSE) {
        return BetaArgument.of(x + step, y - step);
      }
      x += step;
    }
    return null;
  }
}
