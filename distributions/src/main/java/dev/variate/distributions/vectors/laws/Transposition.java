package dev.variate.distributions.vectors.laws;

import dev.variate.api.Sampler;

/** Turns columns, on which passes vectorise, into the rows that callers get. */
final class Transposition {
  /** So many columns are written in one pass, which then fills half a cache line of each row. */
  static final int GROUP = 4;

  /** The most numbers to hold in columns at once, which keeps them in the processor's cache. */
  private static final int CACHED = 1 << 17;

  private Transposition() {}

  /** How many vectors of this dimension to work on at once. */
  static int rowsAtOnce(int dimension) {
    return Math.min(Sampler.BLOCK, Math.max(1, Integer.highestOneBit(CACHED / dimension)));
  }

  /**
   * Writes these columns side by side, into rows that lie a stride apart from {@code out[at]} on.
   */
  static void write(
      double[][] columns, int first, int width, double[] out, int at, int stride, int rows) {
    int k = 0;
    for (; k + GROUP <= width; k += GROUP) {
      writeFour(columns, first + k, out, at + k, stride, rows);
    }
    for (; k < width; k++) {
      double[] column = columns[first + k];
      for (int i = 0; i < rows; i++) {
        out[at + k + i * stride] = column[i];
      }
    }
  }

  private static void writeFour(
      double[][] columns, int first, double[] out, int at, int stride, int rows) {
    double[] a = columns[first];
    double[] b = columns[first + 1];
    double[] c = columns[first + 2];
    double[] d = columns[first + 3];
    for (int i = 0; i < rows; i++, at += stride) {
      out[at + 3] = d[i];
      out[at] = a[i];
      out[at + 1] = b[i];
      out[at + 2] = c[i];
    }
  }
}
