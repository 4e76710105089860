package dev.variate.fit.data;

import dev.variate.api.Distribution;

/** The two parts of the data that a likelihood sums over. */
public record Likelihood(SortedSample exact, SortedSample censored) {
  /** The log likelihood, with all its constants. */
  public double log(Distribution distribution) {
    double sum = exact.logLikelihood(distribution, false);
    return Double.isFinite(sum) ? sum + censored.logLikelihood(distribution, true) : sum;
  }

  Likelihood condense(int resolution, boolean whole) {
    return new Likelihood(
        Quadrature.condense(exact, resolution, whole),
        Quadrature.condense(censored, resolution, whole));
  }
}
