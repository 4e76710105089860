package dev.variate.distributions.formulas;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1mExp;

import dev.variate.api.Formulas;

/**
 * A distribution given by its cumulative hazard H, so that sf = exp(-H). Both tails and both
 * inverses follow from H without cancellation.
 */
public abstract class HazardFormulas extends Formulas {
  /** Takes the limits of the support. */
  protected HazardFormulas(double lower, double upper) {
    super(lower, upper);
  }

  /** H(x). */
  protected abstract double hazard(double x);

  /** log H(x), for an x where H underflows. */
  protected abstract double logHazard(double x);

  /** The x whose cumulative hazard is h. */
  protected abstract double inverseHazard(double h);

  @Override
  protected double cdf(double x) {
    return -expm1(-hazard(x));
  }

  @Override
  protected double logCdf(double x) {
    double h = hazard(x);
    return h < Double.MIN_NORMAL ? logHazard(x) : log1mExp(-h);
  }

  @Override
  protected double sf(double x) {
    return exp(-hazard(x));
  }

  @Override
  protected double logSf(double x) {
    return -hazard(x);
  }

  @Override
  protected double quantile(double p) {
    return inverseHazard(-log1p(-p));
  }

  @Override
  protected double isf(double q) {
    return inverseHazard(-log(q));
  }
}
