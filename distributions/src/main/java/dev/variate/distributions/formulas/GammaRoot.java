package dev.variate.distributions.formulas;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.clamp;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1mExp;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static dev.variate.distributions.numerics.elementary.Scaled.powerAtZero;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static dev.variate.distributions.numerics.elementary.Scaled.timesPow;
import static dev.variate.distributions.numerics.special.LogGamma.logGamma1p;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.variate.api.Formulas;
import dev.variate.api.Moments;
import dev.variate.distributions.numerics.curves.PowerHazard;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.incomplete.IncompleteGamma;
import dev.variate.distributions.numerics.moments.GammaRatioMoments;
import dev.variate.distributions.numerics.special.Stirling;

/**
 * The variable x for which (x / a)^p has the standard gamma law of shape d / p. Near 0 that power
 * can underflow although its tail does not, so there the cdf is (x / a)^d / Γ(1 + d / p) itself.
 */
public final class GammaRoot extends Formulas {
  /** Below this the power is negligible beside 1. */
  private static final double NEAR_ZERO = 0x1p-60;

  private final double a;
  private final double d;
  private final double p;
  private final double shape;
  private final double logFactorial;
  private final IncompleteGamma law;

  /** Takes the scale and the two shapes. */
  public GammaRoot(double a, double d, double p) {
    super(0, POSITIVE_INFINITY);
    this.a = a;
    this.d = d;
    this.p = p;
    shape = clamp(d / p, Double.MIN_NORMAL, 1e305);
    logFactorial = logGamma1p(shape);
    law = new IncompleteGamma(shape);
  }

  @Override
  protected double pdf(double x) {
    if (x == 0) {
      return powerAtZero(timesExp(1, -logFactorial, a), d - 1);
    }
    ExtendedDouble z = point(x);
    return isNearZero(z)
        ? timesExp(d, (d - 1) * logRatio(x, a) - logFactorial, a)
        : law.density(z, p, x);
  }

  @Override
  protected double logPdf(double x) {
    if (x == 0) {
      return d == 1 ? -logFactorial - log(a) : log(pdf(x));
    }
    ExtendedDouble z = point(x);
    return isNearZero(z)
        ? logRatio(d, a) + (d - 1) * logRatio(x, a) - logFactorial
        : law.logDensity(z, p, x);
  }

  @Override
  protected double cdf(double x) {
    ExtendedDouble z = point(x);
    return isNearZero(z) ? exp(logCdfNearZero(x)) : law.tail(z, false);
  }

  @Override
  protected double logCdf(double x) {
    ExtendedDouble z = point(x);
    return isNearZero(z) ? logCdfNearZero(x) : law.logTail(z, false);
  }

  @Override
  protected double sf(double x) {
    ExtendedDouble z = point(x);
    return isNearZero(z) ? -expm1(logCdfNearZero(x)) : law.tail(z, true);
  }

  @Override
  protected double logSf(double x) {
    ExtendedDouble z = point(x);
    return isNearZero(z) ? log1mExp(logCdfNearZero(x)) : law.logTail(z, true);
  }

  @Override
  protected double quantile(double probability) {
    return invert(probability, false);
  }

  @Override
  protected double isf(double q) {
    return invert(q, true);
  }

  @Override
  protected Moments moments() {
    return GammaRatioMoments.ofRoot(shape, p, a);
  }

  @Override
  protected double entropy() {
    return law.entropy() + logRatio(a, p) + (log(shape) / p - Stirling.digammaGap(shape) / d);
  }

  @Override
  protected double mode() {
    return d <= 1 ? 0 : timesExp(a, logRatio(d - 1, p) / p);
  }

  private double invert(double tail, boolean upper) {
    double logScaled = ((upper ? log1p(-tail) : log(tail)) + logFactorial) / d;
    return p * logScaled < log(NEAR_ZERO)
        ? timesExp(a, logScaled)
        : timesPow(a, law.inverse(tail, upper).value(), 1 / p);
  }

  private ExtendedDouble point(double x) {
    return ExtendedDouble.of(PowerHazard.of(x, p, a));
  }

  private static boolean isNearZero(ExtendedDouble z) {
    return z.value() < NEAR_ZERO;
  }

  private double logCdfNearZero(double x) {
    return d * logRatio(x, a) - logFactorial;
  }
}
