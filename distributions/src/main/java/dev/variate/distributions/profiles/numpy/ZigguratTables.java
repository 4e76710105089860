package dev.variate.distributions.profiles.numpy;

import java.util.function.DoubleUnaryOperator;

/** The tables of a ziggurat (Marsaglia and Tsang 2000); layer 0 is the base, with the tail. */
final class ZigguratTables {
  static final int COUNT = 256;
  static final int LAST = COUNT - 1;

  private final double[] step = new double[COUNT];
  private final double[] height = new double[COUNT];
  private final long[] inner = new long[COUNT];

  /** Tables for layers with these right edges, each cut into that many positions. */
  ZigguratTables(double[] edges, double positions, DoubleUnaryOperator density) {
    for (int i = 0; i < COUNT; i++) {
      double edgeAbove = i == 0 ? edges[LAST] : i == 1 ? 0 : edges[i - 1];
      step[i] = edges[i] / positions;
      height[i] = i == 0 ? 1 : density.applyAsDouble(edges[i]);
      inner[i] = (long) (edgeAbove / edges[i] * positions);
    }
  }

  double abscissa(int layer, long position) {
    return (double) position * step[layer];
  }

  /** Whether the layer lies under the density at this position, at every height. */
  boolean isInner(int layer, long position) {
    return position < inner[layer];
  }

  /** The height at the fraction u of a layer other than the base. */
  double ordinate(int layer, double u) {
    return (height[layer - 1] - height[layer]) * u + height[layer];
  }
}
