package dev.variate.distributions.numerics.counting;

import static dev.variate.distributions.numerics.elementary.Elementary.timesPower;

/** The binomial coefficients that a double holds exactly, and the short sums that they give. */
public final class Pascal {
  /** The greatest n whose coefficients are all below 2^53. */
  public static final int LAST_ROW = 56;

  private static final double[][] ROWS = new double[LAST_ROW + 1][];

  static {
    for (int n = 0; n <= LAST_ROW; n++) {
      ROWS[n] = new double[n + 1];
      for (int k = 0; k <= n; k++) {
        ROWS[n][k] = k == 0 || k == n ? 1 : ROWS[n - 1][k - 1] + ROWS[n - 1][k];
      }
    }
  }

  private Pascal() {}

  /** The ways to choose k of n things. */
  public static double choose(int n, int k) {
    return ROWS[n][k];
  }

  /**
   * The probability of exactly k successes in n trials, where they have chances p and q = 1 - p.
   */
  public static double exactly(int n, int k, double p, double q) {
    return timesPower(timesPower(choose(n, k), p, k), q, n - k);
  }

  /**
   * The probability of at most k successes, for k below n; it sums the tail that is roughly the
   * smaller.
   */
  public static double atMost(int n, int k, double p, double q) {
    boolean low = (k + 0.5) * q < (n - k - 0.5) * p;
    return low ? head(n, k, p, q) : 1 - head(n, n - k - 1, q, p);
  }

  private static double head(int n, int k, double p, double q) {
    double[] row = ROWS[n];
    double sum = 1;
    double power = 1;
    for (int j = 1; j <= k; j++) {
      power *= p;
      sum = sum * q + row[j] * power;
    }
    return timesPower(sum, q, n - k);
  }
}
