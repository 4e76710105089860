package dev.variate.distributions.formulas;

import dev.variate.distributions.numerics.special.Gaussian;

/** A rising function of a standard normal variable. */
public abstract class NormalTransform extends SymmetricTransform {
  /** For location + scale Z on the real line. */
  protected NormalTransform(double location, double scale) {
    super(location, scale);
  }

  /** For a function of location + scale Z that has these limits. */
  protected NormalTransform(double location, double scale, double lower, double upper) {
    super(location, scale, lower, upper);
  }

  @Override
  protected double standardCdf(double z) {
    return Gaussian.cdf(z);
  }

  @Override
  protected double standardLogCdf(double z) {
    return Gaussian.logCdf(z);
  }

  @Override
  protected double standardQuantile(double p) {
    return Gaussian.quantile(p);
  }
}
