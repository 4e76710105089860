package dev.variate.tck;

import java.util.Arrays;

/**
 * Finds the place of a value among sorted edges. Equal slots over the range where most values lie
 * leave few of them anything to bisect (Chen and Asau 1974). The range affects only the speed.
 */
final class GuideTable {
  private static final int SLOTS = 2048;

  private final double[] edges;
  private final double origin;
  private final double scale;

  /** For each slot, the number of edges in earlier ones. */
  private final int[] starts = new int[SLOTS + 1];

  GuideTable(double[] edges, double from, double to) {
    this.edges = edges;
    boolean usable = to > from && Double.isFinite(to - from);
    origin = usable ? from : 0;
    scale = usable ? (SLOTS - 1) / (to - from) : 1;
    for (double edge : edges) {
      starts[slot(edge) + 1]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
  }

  /** The number of edges below the value. */
  int indexOf(double value) {
    int slot = slot(value);
    int low = starts[slot];
    for (int high = starts[slot + 1]; low < high; ) {
      int middle = (low + high) >>> 1;
      if (edges[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int slot(double x) {
    return Math.max(0, Math.min((int) ((x - origin) * scale), SLOTS - 1));
  }
}
