package dev.variate.distributions.vectors.laws;

import dev.variate.api.VectorSampler;

/** The mathematics of a distribution of vectors. It is safe to share among threads. */
interface VectorLaw extends VectorSampler {
  /** A point may miss a simplex, a sphere or a subspace by this much, relatively. */
  double OFF_SUPPORT = 1e-9;

  int dimension();

  /** For a point of the right length, with finite coordinates. */
  double logPdf(double[] x);

  double mean(int i);

  /** For j up to i. */
  double covariance(int i, int j);

  /** Whether every coordinate is an integer. */
  default boolean isDiscrete() {
    return false;
  }
}
