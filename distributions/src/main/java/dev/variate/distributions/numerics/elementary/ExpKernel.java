package dev.variate.distributions.numerics.elementary;

/**
 * The exponential by table look-up (Tang 1989). Write x = n log(2) / 128 + r with |r| below 0.0028.
 * Then e^x = 2^(n / 128) e^r, from a table of 128 powers and a short series.
 */
final class ExpKernel {
  private static final int ROW_BITS = 7;
  private static final int ROWS = 1 << ROW_BITS;
  private static final double STEPS_PER_UNIT = 0x1.71547652b82fep+7;
  private static final double STEP_HEAD = 0x1.62e42fefc0000p-8;
  private static final double STEP_TAIL = -0x1.c610ca86c3899p-44;

  /** Adding this rounds to an integer, and leaves it in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  /** The bits of 2^(j / 128), minus what j adds when n is shifted into the exponent field. */
  private static final long[] POWERS = new long[ROWS];

  /** The relative rounding error of each power. */
  private static final double[] ERRORS = new double[ROWS];

  static {
    double rootHead = 0x1.0163da9fb3335p+0;
    double rootTail = 0x1.b61299ab8cdb7p-54;
    double head = 1;
    double tail = 0;
    for (int j = 0; j < ROWS; j++) {
      POWERS[j] = Double.doubleToRawLongBits(head) - ((long) j << (52 - ROW_BITS));
      ERRORS[j] = tail / head;
      double product = head * rootHead;
      double rest = Exact.productError(head, rootHead) + (head * rootTail + tail * rootHead);
      head = product + rest;
      tail = product - head + rest;
    }
  }

  private ExpKernel() {}

  /** e^(x + correction), for |correction| below 2^-14. */
  static double exp(double x, double correction) {
    if (Math.abs(x) < 670) {
      double steps = steps(x);
      double power = power(steps, 0);
      return power + power * excess(x, correction, steps);
    }
    return extreme(x, correction);
  }

  /** Near overflow or underflow, scales by 2^512 towards 1 and back again. */
  private static double extreme(double x, double correction) {
    if (!(Math.abs(x) < 750)) {
      return x < 0 ? 0 : x * Double.POSITIVE_INFINITY;
    }
    double steps = steps(x);
    double power = power(steps, x < 0 ? 512 : -512);
    return (power + power * excess(x, correction, steps)) * (x < 0 ? 0x1p-512 : 0x1p512);
  }

  /** n, held in the low bits of a double. */
  static double steps(double x) {
    return x * STEPS_PER_UNIT + ROUNDER;
  }

  /** 2^(n / 128 + shift), rounded. */
  static double power(double steps, long shift) {
    long n = Double.doubleToRawLongBits(steps);
    return Double.longBitsToDouble(
        POWERS[(int) n & (ROWS - 1)] + (n << (52 - ROW_BITS)) + (shift << 52));
  }

  /** e^(x + correction) divided by the rounded power, minus 1. */
  static double excess(double x, double correction, double steps) {
    double n = steps - ROUNDER;
    double r = x - n * STEP_HEAD + (correction - n * STEP_TAIL);
    double r2 = r * r;
    double error = ERRORS[(int) Double.doubleToRawLongBits(steps) & (ROWS - 1)];
    return r + (error + r2 * (0.5 + r * (1.0 / 6)) + r2 * r2 * (1.0 / 24 + r * (1.0 / 120)));
  }
}
