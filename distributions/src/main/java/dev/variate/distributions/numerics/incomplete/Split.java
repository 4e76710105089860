package dev.variate.distributions.numerics.incomplete;

import dev.variate.distributions.numerics.elementary.Elementary;
import dev.variate.distributions.numerics.elementary.Wide;

/**
 * A point of [0, 1] with its distance from 1, so that it keeps its digits near either end.
 *
 * @param x the point
 * @param y 1 - x
 */
public record Split(Wide x, Wide y) {
  /** The point x, given with y = 1 - x. */
  public static Split of(double x, double y) {
    return new Split(Wide.of(x), Wide.of(y));
  }

  /** The point whose x / y is given. */
  public static Split ofOdds(Wide odds) {
    double total = 1 + odds.value();
    Wide one = Wide.of(1);
    return total < 0x1p60
        ? new Split(odds.over(total), Wide.of(1 / total))
        : new Split(one, one.over(odds));
  }

  /** x / y. */
  public Wide odds() {
    return x.over(y);
  }

  /** The point 1 - x. */
  Split mirror() {
    return new Split(y, x);
  }

  /** The point whose odds are e^step times as great. */
  Split shift(double step) {
    if (Math.abs(step) > 0.5 || !x.isDouble() || !y.isDouble()) {
      return ofOdds(odds().times(Wide.exp(step)));
    }
    if (x.value() > y.value()) {
      return mirror().shift(-step).mirror();
    }
    double growth = Elementary.expm1(step);
    double moved = x.value() + x.value() * (y.value() * growth / (1 + x.value() * growth));
    return of(moved, 1 - moved);
  }
}
