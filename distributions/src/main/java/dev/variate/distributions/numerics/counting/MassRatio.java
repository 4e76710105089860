package dev.variate.distributions.numerics.counting;

/**
 * The ratio of neighbouring masses in the classical counting laws, which all have the form P(k + 1)
 * / P(k) = (a + b k)(c + d k) / ((k + 1)(e + f k)).
 *
 * @param a the first factor above, at k = 0
 * @param b its step
 * @param c the second factor above, at k = 0
 * @param d its step
 * @param e the second factor below, at k = 0
 * @param f its step
 */
public record MassRatio(double a, double b, double c, double d, double e, double f) {
  private static final double NEGLIGIBLE = 0x1p-58;

  /** For the Poisson law of this mean. */
  public static MassRatio poisson(double mean) {
    return new MassRatio(mean, 0, 1, 0, 1, 0);
  }

  /** For the successes in n trials. */
  public static MassRatio binomial(double n, double p) {
    return new MassRatio(n, -1, p, 0, 1 - p, 0);
  }

  /** For the failures before r successes. */
  public static MassRatio negativeBinomial(double r, double p) {
    return new MassRatio(r, 1, 1 - p, 0, 1, 0);
  }

  /** For the logarithmic series, from k = 1. */
  public static MassRatio logarithmic(double p) {
    return new MassRatio(0, 1, p, 0, 1, 0);
  }

  /** P(k + 1) / P(k). */
  public double up(double k) {
    return numerator(k) / denominator(k);
  }

  /** P(k - 1) / P(k). */
  public double down(double k) {
    return denominator(k - 1) / numerator(k - 1);
  }

  /** P(X ≥ k) / P(k), in about eight steps for each standard deviation, for k above the mode. */
  public double sumUp(double k) {
    double sum = 1;
    double lost = 0;
    double at = k;
    for (double term = 1; term > NEGLIGIBLE; at++) {
      term *= up(at);
      lost += sum - (sum + term) + term;
      sum += term;
    }
    return sum + lost;
  }

  /** P(X ≤ k) / P(k), likewise, for k below the mode. */
  public double sumDown(double k) {
    double sum = 1;
    double lost = 0;
    double at = k;
    for (double term = 1; term > NEGLIGIBLE && at > 0; at--) {
      term *= down(at);
      lost += sum - (sum + term) + term;
      sum += term;
    }
    return sum + lost;
  }

  private double numerator(double k) {
    return (a + b * k) * (c + d * k);
  }

  private double denominator(double k) {
    return (k + 1) * (e + f * k);
  }
}
