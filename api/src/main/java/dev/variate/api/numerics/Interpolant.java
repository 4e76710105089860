package dev.variate.api.numerics;

import java.util.Arrays;

/** An interpolating polynomial, by its coefficients in {@code t = (x - origin) * scale}. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Interpolant(double origin, double scale, double[] c) {
  /** That many Chebyshev points from 0 to 1, both included. */
  public static double[] chebyshev(int count) {
    double[] nodes = new double[count];
    Arrays.setAll(nodes, i -> (1 - StrictMath.cos(Math.PI * i / (count - 1))) / 2);
    return nodes;
  }

  /** Newton's divided differences, multiplied out. Nodes that coincide give NaN. */
  public static Interpolant through(double[] nodes, double[] values, double origin, double width) {
    int n = nodes.length;
    double[] t = new double[n];
    double[] c = new double[n];
    Arrays.setAll(t, i -> (nodes[i] - origin) / width);
    Arrays.setAll(c, i -> values[i] - values[0]);
    for (int order = 1; order < n; order++) {
      for (int i = n - 1; i >= order; i--) {
        c[i] = (c[i] - c[i - 1]) / (t[i] - t[i - order]);
      }
    }
    for (int k = n - 2; k >= 0; k--) {
      for (int i = k; i < n - 1; i++) {
        c[i] -= t[k] * c[i + 1];
      }
    }
    c[0] += values[0];
    return new Interpolant(origin, 1 / width, c);
  }

  /** The value of a polynomial through 8 nodes, in an order that a processor can overlap. */
  public double at(double x) {
    double t = (x - origin) * scale;
    double square = t * t;
    double high = (c[5] + c[6] * t) + c[7] * square;
    return c[0] + t * ((c[1] + c[2] * t) + square * ((c[3] + c[4] * t) + square * high));
  }

  /** The slope of the chord from x to y, without cancellation; the derivative if they are equal. */
  public double slope(double x, double y) {
    double value = 0;
    double slope = 0;
    for (int k = c.length - 1; k > 0; k--) {
      value = value * ((x - origin) * scale) + c[k];
      slope = slope * ((y - origin) * scale) + value;
    }
    return slope * scale;
  }
}
