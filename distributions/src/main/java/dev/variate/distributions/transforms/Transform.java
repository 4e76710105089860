package dev.variate.distributions.transforms;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isProbability;
import static dev.variate.distributions.numerics.elementary.Elementary.log;

import dev.variate.distributions.numerics.incomplete.TailIntegral;

/**
 * The functions of a variable, zero or above, that is a monotone function of a gamma or beta one.
 * All fields of a transform are final, so threads may share one without a lock.
 *
 * @param <P> the type of a point of the standard law
 */
public abstract sealed class Transform<P> permits GammaPower, BetaOdds, BetaShare {
  private final TailIntegral<P> law;
  private final int power;
  private final double limit;

  /** The law's coordinate is {@code power} times a function that rises from x = 0 to the limit. */
  Transform(TailIntegral<P> law, int power, double limit) {
    this.law = law;
    this.power = power;
    this.limit = limit;
  }

  /** The standard law's point for an x inside the support. */
  abstract P point(double x);

  /** The inverse of {@link #point}. */
  abstract double value(P point);

  /** The reciprocal of that rising function's derivative. */
  abstract double stretch(double x);

  /** The expected logarithm of {@link #stretch}. */
  abstract double meanLogStretch();

  /** The limit of the density at a finite end of the support. */
  abstract double densityAtEnd(double x);

  /** The density. */
  public double pdf(double x) {
    if (isInside(x)) {
      return law.density(point(x), Math.abs(power), stretch(x));
    }
    if (x == 0 || (x == limit && Double.isFinite(x))) {
      return densityAtEnd(x);
    }
    return Double.isNaN(x) ? x : 0;
  }

  /** The logarithm of the density. */
  public final double logPdf(double x) {
    return isInside(x) ? law.logDensity(point(x), Math.abs(power), stretch(x)) : log(pdf(x));
  }

  /** The mass above x, or below it. */
  public final double tail(double x, boolean upper) {
    if (isInside(x)) {
      return law.tail(point(x), upper == (power > 0));
    }
    return Double.isNaN(x) ? x : (x <= 0) == upper ? 1 : 0;
  }

  /** The logarithm of {@link #tail}. */
  public final double logTail(double x, boolean upper) {
    return isInside(x) ? law.logTail(point(x), upper == (power > 0)) : log(tail(x, upper));
  }

  /** The x with mass p above it, or below it. */
  public final double inverse(double p, boolean upper) {
    return isProbability(p) ? value(law.inverse(p, upper == (power > 0))) : Double.NaN;
  }

  /** The differential entropy. */
  public final double entropy() {
    return law.entropy() + meanLogStretch() - log(Math.abs(power));
  }

  private boolean isInside(double x) {
    return x > 0 && x < limit;
  }
}
