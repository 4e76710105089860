package dev.variate.distributions.numerics.elementary;

/**
 * The logarithm by table look-up (Tang 1990). Write x = 2^k z and take from a table a nine-bit
 * number v near 1 / z. Then r = z v - 1 is exact and below 0.003, and log x = k log 2 - log v +
 * log(1 + r).
 */
final class LogKernel {
  private static final int ROWS = 256;
  private static final int ROW_SHIFT = 44;
  private static final long HALF_ROW = 1L << (ROW_SHIFT - 1);
  private static final long ONE_BITS = 0x3ff0000000000000L;

  /** Heads are multiples of 2^-42, so that k log 2 - log v is exact in them. */
  private static final double HEAD_ROUNDER = 0x1.8p10;

  /** Four numbers a row: v, v times the row's centre minus 1, and the head and tail of -log v. */
  private static final double[] TABLE = new double[4 * ROWS];

  private static final double LN_2_HEAD;
  private static final double LN_2_TAIL;

  static {
    // log(1 + j / 256), summed from log((m + 1) / m) = 2 atanh(1 / (2m + 1)).
    double[] heads = new double[ROWS + 1];
    double[] tails = new double[ROWS + 1];
    for (int j = 0; j < ROWS; j++) {
      double d = 2 * (ROWS + j) + 1;
      double first = head(2 / d);
      double t = 1 / (d * d);
      double series = 2 / d * t * (1.0 / 3 + t * (1.0 / 5 + t * (1.0 / 7 + t / 9)));
      double rest = tails[j] + (2 - first * d) / d + series;
      heads[j + 1] = heads[j] + first + head(rest);
      tails[j + 1] = rest - head(rest);
    }
    LN_2_HEAD = heads[ROWS];
    LN_2_TAIL = tails[ROWS];
    for (int i = 0; i < ROWS; i++) {
      double centre = 1 + (double) i / ROWS;
      int m = (int) Math.rint(2 * ROWS / centre);
      TABLE[4 * i] = m / (2.0 * ROWS);
      TABLE[4 * i + 1] = centre * TABLE[4 * i] - 1;
      TABLE[4 * i + 2] = LN_2_HEAD - heads[m - ROWS];
      TABLE[4 * i + 3] = LN_2_TAIL - tails[m - ROWS];
    }
  }

  private LogKernel() {}

  private static double head(double x) {
    return x + HEAD_ROUNDER - HEAD_ROUNDER;
  }

  static double log(double x) {
    return x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE
        ? logPlus(Double.doubleToRawLongBits(x), 0)
        : unusual(x);
  }

  private static double unusual(double x) {
    if (x > 0) {
      return x > 1 ? x : logPlus(normalBits(x), 0);
    }
    return x == 0 ? Double.NEGATIVE_INFINITY : Double.NaN;
  }

  /** The bits of a positive x; for a subnormal, with an exponent field that runs below zero. */
  static long normalBits(double x) {
    return x >= Double.MIN_NORMAL
        ? Double.doubleToRawLongBits(x)
        : Double.doubleToRawLongBits(x * 0x1p52) - (52L << 52);
  }

  /** The logarithm of the number with these bits, plus a correction far smaller than it. */
  static double logPlus(long bits, double correction) {
    int row = row(bits);
    double k = exponent(bits);
    double r = remainder(bits, row);
    double head = head(k, row);
    double sum = head + r;
    return sum + (head - sum + r + (tail(k, row) + correction) + beyondLinear(r));
  }

  /** log(1 + r) - r for |r| below 0.003. */
  static double beyondLinear(double r) {
    double r2 = r * r;
    return r2 * (r * (1.0 / 3) - 0.5 + r2 * (r * 0.2 - 0.25 + r2 * (r * (1.0 / 7) - 1.0 / 6)));
  }

  static int row(long bits) {
    return (int) ((bits + HALF_ROW) >>> (ROW_SHIFT - 2)) & (4 * ROWS - 4);
  }

  static int exponent(long bits) {
    return (int) ((bits + (HALF_ROW - ONE_BITS)) >> 52);
  }

  /** The exact r, as (z - centre) v + (centre v - 1). */
  static double remainder(long bits, int row) {
    long z = bits - ((bits + (HALF_ROW - ONE_BITS)) & (-1L << 52));
    long centre = (z + HALF_ROW) & (-1L << ROW_SHIFT);
    return (Double.longBitsToDouble(z) - Double.longBitsToDouble(centre)) * TABLE[row]
        + TABLE[row + 1];
  }

  /** The leading part of k log 2 - log v. */
  static double head(double k, int row) {
    return k * LN_2_HEAD + TABLE[row + 2];
  }

  /** The rest of k log 2 - log v. */
  static double tail(double k, int row) {
    return k * LN_2_TAIL + TABLE[row + 3];
  }
}
