package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;

/** Keeps rounding from carrying a value past its limits. */
final class ClampedDraw extends TransformedDraw {
  private final double lower;
  private final double upper;

  ClampedDraw(Draw source, double lower, double upper) {
    super(source);
    this.lower = lower;
    this.upper = upper;
  }

  @Override
  double maxMagnitude() {
    return Math.max(Math.abs(lower), Math.abs(upper));
  }

  @Override
  double apply(double x) {
    return Math.min(Math.max(x, lower), upper);
  }

  @Override
  void apply(double[] values, int count, Scratch scratch) {
    pass(values, count, lower, upper);
  }

  static void pass(double[] values, int count, double lower, double upper) {
    for (int i = 0; i < count; i++) {
      values[i] = Math.min(Math.max(values[i], lower), upper);
    }
  }
}
