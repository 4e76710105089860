package dev.variate.distributions.sampling;

/** {@code numerator / x}. */
final class Reciprocal extends Derived {
  private final double numerator;

  Reciprocal(Draw source, double numerator) {
    super(source);
    this.numerator = numerator;
  }

  @Override
  public Draw times(double factor) {
    return numerator == 1 ? new Reciprocal(source, factor) : super.times(factor);
  }

  @Override
  double apply(double x) {
    return numerator / x;
  }

  @Override
  void apply(double[] values, int count, Scratch scratch) {
    double top = numerator;
    for (int i = 0; i < count; i++) {
      values[i] = top / values[i];
    }
  }
}
