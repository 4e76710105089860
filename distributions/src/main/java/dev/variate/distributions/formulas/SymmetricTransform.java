package dev.variate.distributions.formulas;

import static dev.variate.distributions.numerics.elementary.Affine.locate;
import static dev.variate.distributions.numerics.elementary.Affine.standardize;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.variate.api.Formulas;

/**
 * A rising function of a standard variable Z that is symmetric about 0, so that Z's lower tail
 * gives both tails. The function is location + scale Z, unless a subclass overrides {@link #z} and
 * {@link #x}.
 */
public abstract class SymmetricTransform extends Formulas {
  private final double location;
  private final double scale;

  /** For location + scale Z on the real line. */
  protected SymmetricTransform(double location, double scale) {
    this(location, scale, NEGATIVE_INFINITY, POSITIVE_INFINITY);
  }

  /** For a function of location + scale Z that has these limits. */
  protected SymmetricTransform(double location, double scale, double lower, double upper) {
    super(lower, upper);
    this.location = location;
    this.scale = scale;
  }

  /** The cdf of Z. */
  protected abstract double standardCdf(double z);

  /** The logarithm of {@link #standardCdf}. */
  protected abstract double standardLogCdf(double z);

  /** The inverse of {@link #standardCdf}. */
  protected abstract double standardQuantile(double p);

  /** The value of Z that gives x. */
  protected double z(double x) {
    return standardize(x, location, scale);
  }

  /** The inverse of {@link #z}. */
  protected double x(double z) {
    return locate(z, location, scale);
  }

  @Override
  protected double cdf(double x) {
    return standardCdf(z(x));
  }

  @Override
  protected double logCdf(double x) {
    return standardLogCdf(z(x));
  }

  @Override
  protected double sf(double x) {
    return standardCdf(-z(x));
  }

  @Override
  protected double logSf(double x) {
    return standardLogCdf(-z(x));
  }

  @Override
  protected double quantile(double p) {
    return x(standardQuantile(p));
  }

  @Override
  protected double isf(double q) {
    return x(-standardQuantile(q));
  }

  @Override
  protected double mode() {
    return location;
  }
}
