package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

/**
 * Quantiles of a distribution on whole numbers. A good guess is confirmed by its neighbour; a poor
 * one is mended by Newton steps on the log of the tail, and by bisection if those stall.
 */
final class WholeSearch {
  private static final int NEWTON_STEPS = 12;

  private WholeSearch() {}

  /** The least k with cdf(k) ≥ probability, or for the upper tail with sf(k) ≤ probability. */
  static double find(WholeValued law, double probability, boolean upper) {
    // The answer always lies from low to high.
    double low = law.least();
    double high = law.greatest();
    if (low == high) {
      return low;
    }
    double k =
        upper ? law.guess(1 - probability, probability) : law.guess(probability, 1 - probability);
    for (int step = 0; low < high; step++) {
      k = k >= high ? before(high) : k > low ? k : low;
      double tail = upper ? law.above(k) : law.atMost(k);
      boolean reached = upper ? tail <= probability : tail >= probability;
      if (reached) {
        high = k;
      } else {
        low = after(k);
      }
      if (step == 0) {
        k = reached ? before(k) : after(k);
      } else if (low < high) {
        k = step <= NEWTON_STEPS ? Math.ceil(k + newton(law, k, tail, probability, upper)) : NaN;
        if (!(k >= low - 1 && k <= high + 1 && k < POSITIVE_INFINITY)) {
          k = middle(low, high);
        }
      }
    }
    return high + 0.0;
  }

  private static double newton(
      WholeValued law, double k, double tail, double probability, boolean upper) {
    boolean flip = probability > 0.5;
    double small = flip ? 1 - tail : tail;
    double change = log((flip ? 1 - probability : probability) / small) * small / law.mass(k);
    return upper == flip ? change : -change;
  }

  private static double middle(double low, double high) {
    if (high == POSITIVE_INFINITY) {
      return 2 * low + 1;
    }
    return Math.floor(
        low >= 0 && high > 16 * (low + 1) ? Math.sqrt((low + 1) * high) : low + (high - low) / 2);
  }

  private static double before(double k) {
    return k <= 0x1p53 ? k - 1 : Math.nextDown(k);
  }

  private static double after(double k) {
    return k < 0x1p53 ? k + 1 : Math.nextUp(k);
  }
}
