package dev.variate.distributions.numerics.elementary;

/** x^y as e^(y log x), with the logarithm and the product carried to about 68 bits. */
final class PowKernel {
  private PowKernel() {}

  static double pow(double x, double y) {
    return x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE && Math.abs(y) <= Double.MAX_VALUE
        ? positive(Double.doubleToRawLongBits(x), y)
        : unusual(x, y);
  }

  private static double positive(long bits, double y) {
    int row = LogKernel.row(bits);
    double k = LogKernel.exponent(bits);
    double r = LogKernel.remainder(bits, row);
    double head = LogKernel.head(k, row);
    double linear = head + r;
    // The square's leading part is exact, and joins the sum without loss.
    double rHead = upperHalf(r);
    double square = -0.5 * rHead * rHead;
    double sum = linear + square;
    double lost = head - linear + r + (linear - sum + square) - 0.5 * (r - rHead) * (r + rHead);
    double rest = lost + LogKernel.tail(k, row) + beyondSquare(r);
    double logHead = upperHalf(sum + rest);
    double yHead = upperHalf(y);
    return ExpKernel.exp(yHead * logHead, (y - yHead) * logHead + y * (sum - logHead + rest));
  }

  /** log(1 + r) - r + r^2 / 2. */
  private static double beyondSquare(double r) {
    double r2 = r * r;
    return r * r2 * (1.0 / 3 - r * 0.25 + r2 * (0.2 - r * (1.0 / 6) + r2 * (1.0 / 7 - r * 0.125)));
  }

  /** The first 26 bits; the product of two such numbers is exact. */
  private static double upperHalf(double x) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(x) & (-1L << 27));
  }

  private static double unusual(double x, double y) {
    if (x == 0 || !Double.isFinite(x) || !Double.isFinite(y)) {
      return StrictMath.pow(x, y);
    }
    double size = positive(LogKernel.normalBits(Math.abs(x)), y);
    if (x > 0) {
      return size;
    }
    if (y != Math.rint(y)) {
      return Double.NaN;
    }
    return y / 2 == Math.rint(y / 2) ? size : -size;
  }
}
