package dev.variate.registry.sampling;

import java.io.Serializable;

/**
 * All that a correlated member needs to draw without its set: its row of the correlation matrix's
 * Cholesky factor. Members agree because they read the same factors off engines that start alike.
 *
 * @param factors the numbers of independent standard normal values; in a sequence, its dimensions
 * @param weights what each of those is multiplied by
 * @param divisor the number of the chi-square value that all members of a t copula share
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
public record Loadings(long[] factors, double[] weights, SetCopula copula, long divisor)
    implements Serializable {
  /** Refuses weights that would not give a standard normal sum. */
  public Loadings {
    double variance = 0;
    for (double weight : weights) {
      variance += weight * weight;
    }
    if (factors.length != weights.length || !(Math.abs(variance - 1) < 1e-8)) {
      throw new IllegalArgumentException(
          "loadings need a weight for each factor, and the weights' squares must add up to 1");
    }
  }
}
