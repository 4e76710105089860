package dev.variate.api;

/** Formulas that pass every call to another distribution. */
final class ForwardingFormulas extends Formulas {
  private final Distribution target;

  ForwardingFormulas(Distribution target, Support support) {
    super(support.lower(), support.upper(), target instanceof Distribution.Discrete);
    this.target = target;
  }

  @Override
  protected double pdf(double x) {
    return target.pdf(x);
  }

  @Override
  protected double logPdf(double x) {
    return target.logPdf(x);
  }

  @Override
  protected double cdf(double x) {
    return target.cdf(x);
  }

  @Override
  protected double logCdf(double x) {
    return target.logCdf(x);
  }

  @Override
  protected double sf(double x) {
    return target.sf(x);
  }

  @Override
  protected double logSf(double x) {
    return target.logSf(x);
  }

  @Override
  protected double quantile(double p) {
    return target.quantile(p);
  }

  @Override
  protected double isf(double q) {
    return target.isf(q);
  }

  @Override
  protected Moments moments() {
    return new Moments(
        target.mean(),
        target.variance(),
        target.standardDeviation(),
        target.skewness(),
        target.kurtosis());
  }

  @Override
  protected double entropy() {
    return target.entropy();
  }

  @Override
  protected double mode() {
    return target.mode();
  }

  @Override
  protected Sampler sampler() {
    return target.sampler();
  }
}
