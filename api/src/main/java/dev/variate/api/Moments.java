package dev.variate.api;

/**
 * The first four moments of a distribution. One that diverges is infinite, and one that is
 * undefined is NaN.
 *
 * @param mean the expected value
 * @param variance the expected squared distance from the mean
 * @param standardDeviation the root of the variance, which stays in range where its square does not
 * @param skewness the third standardised moment
 * @param kurtosis the excess kurtosis
 */
public record Moments(
    double mean, double variance, double standardDeviation, double skewness, double kurtosis) {

  /** The moments with this variance, and its root as the standard deviation. */
  public static Moments withVariance(
      double mean, double variance, double skewness, double kurtosis) {
    return new Moments(mean, variance, Math.sqrt(variance), skewness, kurtosis);
  }

  /** The moments with this standard deviation, and its square as the variance. */
  public static Moments withStandardDeviation(
      double mean, double deviation, double skewness, double kurtosis) {
    return new Moments(mean, deviation * deviation, deviation, skewness, kurtosis);
  }

  /** The moments of location + scale X, for a scale that is not 0. */
  public Moments affine(double location, double scale) {
    double moved = location + scale * mean;
    return withStandardDeviation(
        Double.isFinite(moved) ? moved : (location / 2 + scale * (mean / 2)) * 2,
        Math.abs(scale) * standardDeviation,
        Math.signum(scale) * skewness + 0.0,
        kurtosis);
  }
}
