package dev.variate.distributions.composed.laws;

import static dev.variate.distributions.numerics.elementary.Elementary.log;

/** {@code location + scale * x / divisor}, rounded after each step. */
record AffineMap(double location, double scale, double divisor) {
  static final AffineMap IDENTITY = new AffineMap(0, 1, 1);

  double apply(double x) {
    return location + scale * x / divisor;
  }

  double invert(double y) {
    double offset = y - location;
    return Double.isFinite(offset)
        ? offset / scale * divisor
        : (y / 2 - location / 2) / scale * divisor * 2;
  }

  boolean isRising() {
    return scale > 0 == divisor > 0;
  }

  boolean keepsIntegers() {
    return location == Math.rint(location) && scale % divisor == 0 && scale == Math.rint(scale);
  }

  /** A length after the map. */
  double stretch(double length) {
    return Math.abs(scale * length / divisor);
  }

  /** A density after the map. */
  double shrink(double density) {
    return Math.abs(density / scale * divisor);
  }

  double logSlope() {
    return log(Math.abs(scale)) - log(Math.abs(divisor));
  }
}
