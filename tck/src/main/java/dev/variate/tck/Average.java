package dev.variate.tck;

/**
 * The mean of independent terms.
 *
 * @param error its standard error
 * @param reliable whether so many terms share the variance that the mean is close to normal
 */
record Average(double value, double error, boolean reliable) {
  /** A normal variable exceeds this once in 1e15, which leaves room for some skewness. */
  private static final double DEVIATIONS = 8;

  /** The greatest share of the variance that one term may have. */
  private static final double GREATEST_SHARE = 0.1;

  static Average of(double[] terms) {
    double sum = 0;
    for (double term : terms) {
      sum += term;
    }
    double mean = sum / terms.length;
    double squares = 0;
    double greatest = 0;
    for (double term : terms) {
      double square = (term - mean) * (term - mean);
      squares += square;
      greatest = Math.max(greatest, square);
    }
    boolean reliable = Double.isFinite(squares) && greatest <= GREATEST_SHARE * squares;
    return new Average(mean, Math.sqrt(squares) / terms.length, reliable);
  }

  /** How far the true mean may be from the value. */
  double margin() {
    return DEVIATIONS * error + 1e-9 * Math.abs(value);
  }
}
