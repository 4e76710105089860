package dev.variate.distributions.formulas;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;

import dev.variate.distributions.numerics.elementary.LogTail;

/** A distribution on integers whose masses and one tail come as logarithms. */
public abstract class LogTailCountFormulas extends CountFormulas {
  /** Takes the least and the greatest value. */
  protected LogTailCountFormulas(double least, double greatest) {
    super(least, greatest);
  }

  /** The logarithm of P(X = k), which may have an absolute error of a few roundings. */
  protected abstract double logMass(double k);

  /** P(X ≤ k) or P(X > k), whichever is not close to 1. */
  protected abstract LogTail tail(double k);

  @Override
  protected final double pdf(double k) {
    return exp(logPdf(k));
  }

  @Override
  protected final double logPdf(double k) {
    double logMass = logMass(k);
    return logMass > -0.1 ? logDominantMass(k) : logMass;
  }

  @Override
  protected final double cdf(double k) {
    return tail(k).probability(false);
  }

  @Override
  protected final double logCdf(double k) {
    return tail(k).logProbability(false);
  }

  @Override
  protected final double sf(double k) {
    return tail(k).probability(true);
  }

  @Override
  protected final double logSf(double k) {
    return tail(k).logProbability(true);
  }
}
