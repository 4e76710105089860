package dev.variate.distributions.formulas;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;

import dev.variate.api.Support;
import dev.variate.api.numerics.Inversion;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.special.Gaussian;
import java.util.function.DoubleUnaryOperator;

/** A rising function of a standard normal variable Z, whose density follows from its derivative. */
public abstract class NonlinearNormalTransform extends NormalTransform {
  /** Takes the limits of the support. */
  protected NonlinearNormalTransform(double lower, double upper) {
    super(0, 1, lower, upper);
  }

  @Override
  protected abstract double z(double x);

  @Override
  protected abstract double x(double z);

  @Override
  protected abstract double mode();

  /** The derivative dx / dz at x. */
  protected abstract ExtendedDouble jacobian(double x);

  @Override
  protected double pdf(double x) {
    double z = z(x);
    ExtendedDouble jacobian = jacobian(x);
    return Double.isFinite(z) && jacobian.isDouble()
        ? Gaussian.pdf(z, jacobian.value())
        : exp(logPdf(x));
  }

  @Override
  protected double logPdf(double x) {
    double z = z(x);
    return Double.isFinite(z) ? Gaussian.logPdf(z) - jacobian(x).log() : NEGATIVE_INFINITY;
  }

  /** Where a function that rises through 0 between these limits does so, for finding the mode. */
  protected static double root(double from, double to, DoubleUnaryOperator f) {
    return Inversion.leastNear(new Support(from, to), false, NaN, x -> f.applyAsDouble(x) >= 0);
  }
}
