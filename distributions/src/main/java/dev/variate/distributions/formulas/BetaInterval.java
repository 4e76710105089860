package dev.variate.distributions.formulas;

import static dev.variate.distributions.numerics.elementary.Scaled.powerAtZero;

import dev.variate.distributions.numerics.elementary.Affine;
import dev.variate.distributions.numerics.elementary.Exact;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.incomplete.BetaArgument;
import dev.variate.distributions.numerics.incomplete.IncompleteBeta;

/** A beta variable stretched onto [min, max]. A point keeps its distance from either end. */
public abstract class BetaInterval extends Transform<BetaArgument> {
  private final double a;
  private final double b;
  private final double min;
  private final double max;
  private final ExtendedDouble width;

  /** The relative rounding errors of the shapes, which a tiny distance from an end magnifies. */
  private final double aError;

  private final double bError;

  /** The variable whose density goes as (x - min)^rise (max - x)^fall, for powers from 0. */
  protected BetaInterval(double rise, double fall, double min, double max) {
    super(1, min, max);
    a = 1 + rise;
    b = 1 + fall;
    aError = Exact.sumError(1, rise) / a;
    bError = Exact.sumError(1, fall) / b;
    this.min = min;
    this.max = max;
    width = distance(min, max);
  }

  private static ExtendedDouble distance(double from, double to) {
    return Double.isFinite(to - from)
        ? ExtendedDouble.of(to - from)
        : ExtendedDouble.of(to / 2 - from / 2).times(2);
  }

  /** The share to the power 1 + error. */
  private static ExtendedDouble raise(ExtendedDouble share, double error) {
    return share.value() < 0x1p-10 && share.scaled() > 0
        ? share.times(1 + error * share.log())
        : share;
  }

  @Override
  IncompleteBeta newLaw() {
    return new IncompleteBeta(a, b);
  }

  @Override
  BetaArgument point(double x) {
    return new BetaArgument(
        raise(distance(min, x).over(width), aError), raise(distance(x, max).over(width), bError));
  }

  @Override
  double value(BetaArgument point) {
    return point.x().value() < 0.5
        ? min + width.times(raise(point.x(), -aError)).value()
        : max - width.times(raise(point.y(), -bError)).value();
  }

  @Override
  double jacobian(double x) {
    return Math.max(distance(min, x).times(distance(x, max)).over(width).value(), Double.MIN_VALUE);
  }

  @Override
  double meanLogJacobian() {
    return BetaShare.meanLog(a, b) + BetaShare.meanLog(b, a) + width.log();
  }

  @Override
  double densityAtEnd(double x) {
    return Affine.perWidth(x == min ? powerAtZero(b, a - 1) : powerAtZero(a, b - 1), min, max);
  }
}
