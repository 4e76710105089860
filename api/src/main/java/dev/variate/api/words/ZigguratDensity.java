package dev.variate.api.words;

/** A log-concave density that falls from 1 at zero, as a {@link Ziggurat} needs to know it. */
enum ZigguratDensity {
  /** exp(-x^2 / 2). */
  NORMAL(Math.sqrt(Math.PI / 2), 2045, 4.2),
  /** exp(-x). */
  EXPONENTIAL(1, 2044, 9.6);

  /** The area under the curve right of zero. */
  final double area;

  /** How many rectangles, each a 2048th of the area, can be stacked under the curve. */
  final int rectangles;

  /** Roughly the width of the lowest rectangle. */
  final double base;

  ZigguratDensity(double area, int rectangles, double base) {
    this.area = area;
    this.rectangles = rectangles;
    this.base = base;
  }

  double height(double x) {
    return StrictMath.exp(this == NORMAL ? -0.5 * x * x : -x);
  }

  /** The slope of the logarithm, negated. */
  double decay(double x) {
    return this == NORMAL ? x : 1;
  }

  /** A bound on the absolute second derivative over the height, from zero to x. */
  double curvatureBound(double x) {
    return this == NORMAL ? Math.max(1, x * x - 1) : 1;
  }
}
