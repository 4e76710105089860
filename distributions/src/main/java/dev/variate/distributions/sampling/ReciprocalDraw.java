package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;

/** {@code location + numerator / x}. */
final class ReciprocalDraw extends TransformedDraw {
  private final double location;
  private final double numerator;

  ReciprocalDraw(Draw source, double numerator) {
    // Adding -0.0 changes no value, whereas adding 0.0 would turn -0.0 into 0.0.
    this(source, -0.0, numerator);
  }

  private ReciprocalDraw(Draw source, double location, double numerator) {
    super(source);
    this.location = location;
    this.numerator = numerator;
  }

  @Override
  public Draw times(double factor) {
    return location == 0 && numerator == 1
        ? new ReciprocalDraw(source, factor)
        : super.times(factor);
  }

  @Override
  public Draw scaled(double nextLocation, double scale) {
    return location == 0 && nextLocation != 0 && scale == 1
        ? new ReciprocalDraw(source, nextLocation, numerator)
        : super.scaled(nextLocation, scale);
  }

  @Override
  double apply(double x) {
    return location + numerator / x;
  }

  @Override
  void apply(double[] values, int count, Scratch scratch) {
    pass(values, count, location, numerator);
  }

  private static void pass(double[] values, int count, double location, double numerator) {
    for (int i = 0; i < count; i++) {
      values[i] = location + numerator / values[i];
    }
  }
}
