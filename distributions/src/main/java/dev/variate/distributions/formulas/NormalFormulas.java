package dev.variate.distributions.formulas;

import static dev.variate.distributions.numerics.elementary.Elementary.log;

import dev.variate.api.Moments;
import dev.variate.api.scratch.Scratch;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.numerics.special.GaussianBlocks;

/** The formulas of the normal distribution, with forms for a block. */
public final class NormalFormulas extends NormalTransform {
  /** Within this, no difference or product with a parameter overflows early. */
  private static final double MODERATE = 1e200;

  private final double mu;
  private final double sigma;

  /** Takes the mean and the standard deviation. */
  public NormalFormulas(double mu, double sigma) {
    super(mu, sigma);
    this.mu = mu;
    this.sigma = sigma;
  }

  @Override
  protected double pdf(double x) {
    return Gaussian.pdf(z(x), sigma);
  }

  @Override
  protected double logPdf(double x) {
    return Gaussian.logPdf(z(x)) - log(sigma);
  }

  @Override
  protected Moments moments() {
    return Moments.withStandardDeviation(mu, sigma, 0, 0);
  }

  @Override
  protected double entropy() {
    return log(sigma) + Gaussian.ENTROPY;
  }

  @Override
  public boolean pdfAll(double[] x, double[] out, int count) {
    try (Scratch scratch = Scratch.take()) {
      standardizePass(x, scratch.first(), count, mu, sigma);
      GaussianBlocks.pdf(scratch.first(), out, count);
    }
    standardizePass(out, out, count, 0, sigma);
    return isModerate();
  }

  @Override
  public boolean logPdfAll(double[] x, double[] out, int count) {
    standardizePass(x, out, count, mu, sigma);
    logPdfPass(out, count, log(sigma));
    return isModerate();
  }

  @Override
  public boolean cdfAll(double[] x, double[] out, int count) {
    try (Scratch scratch = Scratch.take()) {
      standardizePass(x, scratch.first(), count, mu, sigma);
      GaussianBlocks.cdf(scratch.first(), out, count);
    }
    return isModerate();
  }

  @Override
  public boolean quantileAll(double[] p, double[] out, int count) {
    GaussianBlocks.quantile(p, out, count);
    locatePass(out, count, mu, sigma);
    return isModerate();
  }

  private boolean isModerate() {
    return Math.abs(mu) < MODERATE && sigma < MODERATE;
  }

  private static void standardizePass(double[] x, double[] z, int count, double mu, double sigma) {
    for (int i = 0; i < count; i++) {
      z[i] = (x[i] - mu) / sigma;
    }
  }

  private static void logPdfPass(double[] z, int count, double logSigma) {
    for (int i = 0; i < count; i++) {
      z[i] = Gaussian.logPdf(z[i]) - logSigma;
    }
  }

  private static void locatePass(double[] z, int count, double mu, double sigma) {
    for (int i = 0; i < count; i++) {
      z[i] = mu + sigma * z[i];
    }
  }
}
