package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;

/** {@code factor * exp(shift + rate * x)}. */
final class Exp extends Derived {
  private final double shift;
  private final double rate;
  private final double factor;

  Exp(Draw source, double shift, double rate, double factor) {
    super(source);
    this.shift = shift;
    this.rate = rate;
    this.factor = factor;
  }

  @Override
  public Draw times(double next) {
    return factor == 1 && next != 0 ? new Exp(source, shift, rate, next) : super.times(next);
  }

  @Override
  double apply(double x) {
    return ExpKernel.exp(shift + rate * x, factor);
  }

  @Override
  void apply(double[] values, int count, Scratch scratch) {
    if (shift != 0 || rate != 1) {
      Affine.pass(values, count, shift, rate);
    }
    if (!(Math.abs(shift) + Math.abs(rate) * source.reach() < -ExpKernel.LEAST)) {
      Clamp.pass(values, count, ExpKernel.LEAST, ExpKernel.GREATEST);
    }
    ExpKernel.exp(values, count, factor, scratch);
  }
}
