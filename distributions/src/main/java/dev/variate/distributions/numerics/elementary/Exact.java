package dev.variate.distributions.numerics.elementary;

/** The exact rounding errors of sums and products, without a fused multiply-add. */
public final class Exact {
  private static final double SPLITTER = 0x1p27 + 1;

  private Exact() {}

  /** The rounding error of a + b (Knuth's two-sum). */
  public static double sumError(double a, double b) {
    double sum = a + b;
    double part = sum - a;
    return a - (sum - part) + (b - part);
  }

  /** The rounding error of a b (Dekker 1971), for |a| and |b| below 2^996. */
  public static double productError(double a, double b) {
    double aHead = head(a);
    double bHead = head(b);
    double aTail = a - aHead;
    double bTail = b - bHead;
    return aHead * bHead - a * b + aHead * bTail + aTail * bHead + aTail * bTail;
  }

  private static double head(double x) {
    double scaled = x * SPLITTER;
    return scaled - (scaled - x);
  }
}
