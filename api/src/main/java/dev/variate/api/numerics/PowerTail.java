package dev.variate.api.numerics;

/**
 * How a window's tail falls far out: as distance to the power {@code -index}. Moments of that order
 * and above diverge.
 *
 * @param reach the greatest distance from the centre at which the tail can be trusted
 */
record PowerTail(double index, double tolerance, double reach) {
  /** No tail with an index of 4 or less vanishes within this many doublings. */
  private static final int LEAST_DOUBLINGS = 12;

  static PowerTail of(Window window, Tail tail, double centre, double scale) {
    if (Double.isFinite(tail.end(window.support()))) {
      return new PowerTail(Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY);
    }
    int doublings = 0;
    double far = 2 * scale;
    for (; far < 0x1p1020 && Double.isFinite(height(window, tail, centre, far)); far *= 2) {
      doublings++;
    }
    if (doublings < LEAST_DOUBLINGS) {
      return new PowerTail(Double.POSITIVE_INFINITY, 0, Math.min(far, 0x1p1020));
    }
    // The last values before an underflow have few digits.
    int stride = Math.min(doublings / 4, Long.SIZE);
    int outer = doublings - stride;
    int inner = outer - stride;
    double reach = Math.scalb(scale, outer);
    double fall =
        height(window, tail, centre, Math.scalb(scale, inner))
            - height(window, tail, centre, reach);
    double index = fall / ((outer - inner) * StrictMath.log(2));
    double tolerance = window.measure().hasDensity() && doublings > 100 ? 1e-9 : 1e-2;
    return new PowerTail(index, tolerance, index > 8 ? far : reach);
  }

  /** The logarithm of the mass about this distance out, but for a constant. */
  static double height(Window window, Tail tail, double centre, double distance) {
    double x = centre + tail.outward * distance;
    return window.measure().hasDensity()
        ? window.logPdf(x) + StrictMath.log(distance)
        : window.logTail(tail, x);
  }

  boolean diverges(int order) {
    return index <= order + tolerance;
  }
}
