package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;

/** {@code factor * exp(shift + rate * x)}. */
final class ExpDraw extends TransformedDraw {
  private final double shift;
  private final double rate;
  private final double factor;

  ExpDraw(Draw source, double shift, double rate, double factor) {
    super(source);
    this.shift = shift;
    this.rate = rate;
    this.factor = factor;
  }

  @Override
  public Draw times(double next) {
    return factor == 1 && next != 0 ? new ExpDraw(source, shift, rate, next) : super.times(next);
  }

  @Override
  double apply(double x) {
    return VectorExp.exp(shift + rate * x, factor);
  }

  @Override
  void apply(double[] values, int count, Scratch scratch) {
    if (shift != 0 || rate != 1) {
      AffineDraw.pass(values, count, shift, rate);
    }
    if (!(Math.abs(shift) + Math.abs(rate) * source.maxMagnitude() < -VectorExp.LEAST)) {
      ClampedDraw.pass(values, count, VectorExp.LEAST, VectorExp.GREATEST);
    }
    VectorExp.exp(values, count, factor, scratch);
  }
}
