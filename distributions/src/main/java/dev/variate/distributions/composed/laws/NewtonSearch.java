package dev.variate.distributions.composed.laws;

import dev.variate.distributions.formulas.NewtonFormulas;

/** The families' Newton search for a quantile, on a continuous law. */
final class NewtonSearch extends NewtonFormulas {
  private final Law law;
  private final Law like;

  /** The search starts from the quantile of a law like this one. */
  NewtonSearch(Law law, Law like) {
    super(law.lower(), law.upper());
    this.law = law;
    this.like = like;
  }

  double inverse(double p, boolean upper) {
    return upper ? isf(p) : quantile(p);
  }

  @Override
  protected double guess(double tail, boolean upper) {
    return like.inverse(tail, upper);
  }

  @Override
  protected double pdf(double x) {
    return law.density(x);
  }

  @Override
  protected double logPdf(double x) {
    return law.logDensity(x);
  }

  @Override
  protected double cdf(double x) {
    return law.probability(Side.AT_MOST, x);
  }

  @Override
  protected double logCdf(double x) {
    return law.logProbability(Side.AT_MOST, x);
  }

  @Override
  protected double sf(double x) {
    return law.probability(Side.ABOVE, x);
  }

  @Override
  protected double logSf(double x) {
    return law.logProbability(Side.ABOVE, x);
  }
}
