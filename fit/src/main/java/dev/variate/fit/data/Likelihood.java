package dev.variate.fit.data;

import dev.variate.api.Distribution;

/** The exact values, which count by their density, and the censored, by their upper tail. */
public record Likelihood(SortedSample exact, SortedSample censored) {
  /** The log likelihood, with all its constants. */
  public double log(Distribution distribution) {
    double sum = exact.sum(distribution::logPdf);
    return Double.isFinite(sum) ? sum + censored.sum(distribution::logSf) : sum;
  }

  Likelihood condense(int resolution, boolean integers) {
    return new Likelihood(
        Quadrature.condense(exact, resolution, integers),
        Quadrature.condense(censored, resolution, integers));
  }
}
