package dev.variate.api.words;

/** A log-concave density that falls from 1 at zero, as a {@link Ziggurat} needs to know it. */
enum Curve {
  /** exp(-x^2 / 2). */
  BELL(Math.sqrt(Math.PI / 2), 2045, 4.2),
  /** exp(-x). */
  DECAY(1, 2044, 9.6);

  /** The area under the curve right of zero. */
  final double area;

  /** How many rectangles, each a 2048th of the area, can be stacked under the curve. */
  final int rectangles;

  /** Roughly the width of the lowest rectangle. */
  final double base;

  Curve(double area, int rectangles, double base) {
    this.area = area;
    this.rectangles = rectangles;
    this.base = base;
  }

  double height(double x) {
    return StrictMath.exp(this == BELL ? -0.5 * x * x : -x);
  }

  /** The slope of the logarithm, negated. */
  double decay(double x) {
    return this == BELL ? x : 1;
  }

  /** A bound on the size of the second derivative over the height, from zero to x. */
  double bend(double x) {
    return this == BELL ? Math.max(1, x * x - 1) : 1;
  }
}
