package dev.variate.distributions.numerics.incomplete;

import dev.variate.distributions.numerics.elementary.Elementary;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;

/**
 * A point of [0, 1] with its distance from 1, so that it keeps its digits near either end.
 *
 * @param x the point
 * @param y 1 - x
 */
public record BetaArgument(ExtendedDouble x, ExtendedDouble y) {
  /** The point x, given with y = 1 - x. */
  public static BetaArgument of(double x, double y) {
    return new BetaArgument(ExtendedDouble.of(x), ExtendedDouble.of(y));
  }

  /** The point whose x / y is given. */
  public static BetaArgument ofOdds(ExtendedDouble odds) {
    double total = 1 + odds.value();
    ExtendedDouble one = ExtendedDouble.of(1);
    return total < 0x1p60
        ? new BetaArgument(odds.over(total), ExtendedDouble.of(1 / total))
        : new BetaArgument(one, one.over(odds));
  }

  /** x / y. */
  public ExtendedDouble odds() {
    return x.over(y);
  }

  /** The point 1 - x. */
  BetaArgument mirror() {
    return new BetaArgument(y, x);
  }

  /** The point whose odds are e^step times as great. */
  BetaArgument shift(double step) {
    if (Math.abs(step) > 0.5 || !x.isDouble() || !y.isDouble()) {
      return ofOdds(odds().times(ExtendedDouble.exp(step)));
    }
    if (x.value() > y.value()) {
      return mirror().shift(-step).mirror();
    }
    double growth = Elementary.expm1(step);
    double moved = x.value() + x.value() * (y.value() * growth / (1 + x.value() * growth));
    return of(moved, 1 - moved);
  }
}
