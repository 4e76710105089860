package dev.variate.fit.search;

import java.util.Comparator;

/** Values for all parameters, and the {@link Objective} there. */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record Point(double[] values, double height) {
  static final Comparator<Point> HIGHEST_FIRST =
      Comparator.comparingDouble(Point::height).reversed();

  boolean isFeasible() {
    return height > Double.NEGATIVE_INFINITY;
  }

  Point higher(Point other) {
    return other.height > height ? other : this;
  }
}
