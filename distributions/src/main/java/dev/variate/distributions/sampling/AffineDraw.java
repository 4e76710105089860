package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;

/** {@code location + scale * x}. */
final class AffineDraw extends TransformedDraw {
  /** A location larger than this can bring an overflowing product back into range. */
  static final double LARGE = 1e290;

  private final double location;
  private final double scale;

  private AffineDraw(Draw source, double location, double scale) {
    super(source);
    this.location = location;
    this.scale = scale;
  }

  static Draw of(Draw source, double location, double scale) {
    if (location == 0 && scale == 1) {
      return source;
    }
    return Math.abs(location) > LARGE && Math.abs(scale) > 1
        ? new AffineDraw(new AffineDraw(source, location / 2, scale / 2), 0, 2)
        : new AffineDraw(source, location, scale);
  }

  @Override
  public Draw scaled(double nextLocation, double nextScale) {
    double product = scale * nextScale;
    return location == 0 && Doubles.isNormal(product)
        ? of(source, nextLocation, product)
        : super.scaled(nextLocation, nextScale);
  }

  @Override
  public Draw exp() {
    return new ExpDraw(source, location, scale, 1);
  }

  @Override
  double maxMagnitude() {
    return Math.abs(location) + Math.abs(scale) * source.maxMagnitude();
  }

  @Override
  double apply(double x) {
    return location + scale * x;
  }

  @Override
  void apply(double[] values, int count, Scratch scratch) {
    pass(values, count, location, scale);
  }

  static void pass(double[] values, int count, double location, double scale) {
    for (int i = 0; i < count; i++) {
      values[i] = location + scale * values[i];
    }
  }
}
