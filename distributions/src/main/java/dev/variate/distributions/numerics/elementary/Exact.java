package dev.variate.distributions.numerics.elementary;

/** What a rounded sum or product lost, exactly, and without a fused multiply-add. */
public final class Exact {
  private static final double SPLITTER = 0x1p27 + 1;

  private Exact() {}

  /** The true a + b less the rounded one (Knuth's two-sum). */
  public static double sumError(double a, double b) {
    double sum = a + b;
    double part = sum - a;
    return a - (sum - part) + (b - part);
  }

  /** The true a b less the rounded one (Dekker 1971), for factors below 2^996 in size. */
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
