package dev.variate.distributions.sampling.discrete;

/**
 * The ratio of neighbouring masses in the classical counting laws, which all have the form P(k + 1)
 * / P(k) = (a + b k)(c + d k) / ((k + 1)(e + f k)).
 */
record MassRatio(double a, double b, double c, double d, double e, double f) {
  /** P(k + 1) / P(k). */
  double up(double k) {
    return numerator(k) / denominator(k);
  }

  /** P(k - 1) / P(k). */
  double down(double k) {
    return denominator(k - 1) / numerator(k - 1);
  }

  private double numerator(double k) {
    return (a + b * k) * (c + d * k);
  }

  private double denominator(double k) {
    return (k + 1) * (e + f * k);
  }
}
