package dev.variate.distributions.numerics.curves;

import static dev.variate.distributions.numerics.elementary.Circular.sinPi;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.MathConstants.EULER;
import static dev.variate.distributions.numerics.special.LogGamma.logGamma1p;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import dev.variate.distributions.numerics.elementary.GaussKronrod;
import dev.variate.distributions.numerics.elementary.LogTail;

/**
 * A standard stable law above ζ, as a function of s = log(x - ζ). A small α spreads the mass over
 * more orders of magnitude than the doubles have, and only this variable reaches all of it. For α
 * from 3/4, s must be so large that ζ is negligible beside x.
 */
public final class StableLogCurve {
  /** Terms that are e to the minus this times the leading one are dropped. */
  static final double DEPTH = 46;

  private final StableShape shape;
  private final double alpha;

  /** Up to this s the density of x is that at ζ. */
  private final double flatTo;

  /** Over t = αs, in which the law has a width near 1 whatever α is. */
  private final NolanTables tables;

  /** The curve of this shape. */
  public StableLogCurve(StableShape shape) {
    this.shape = shape;
    alpha = shape.alpha();
    // The density's Taylor series at ζ has the coefficients Γ(k / α), unless ζ ends the support.
    flatTo =
        shape.below() == 0 || shape.isLimiting()
            ? NEGATIVE_INFINITY
            : logGamma1p(1 / alpha) - logGamma1p(2 / alpha) - DEPTH;
    tables =
        new NolanTables(
            t -> NolanIntegral.atLog(shape, t / alpha),
            NolanIntegral::logDensityOfLog,
            alpha * flatTo,
            0.5);
  }

  /** The logarithm of the density of x. */
  public double logPdf(double s) {
    return s <= flatTo ? logPdfAtZeta() : logDensityOfLog(s) - s;
  }

  private double logPdfAtZeta() {
    double sine = sinPi(min(shape.length(), shape.below()));
    return sine == 0
        ? NEGATIVE_INFINITY
        : logGamma1p(min(1 / alpha, 1e307)) + log(sine / PI) - log(shape.secant()) / alpha;
  }

  /** A tail that is not close to 1. */
  public LogTail tail(double s) {
    if (shape.length() == 0 || s <= flatTo) {
      return new LogTail(log(min(shape.length(), shape.below())), shape.length() < shape.below());
    }
    if (shape.isLimiting()) {
      return new LogTail(log(-shape.length() * expm1(-exp(-alpha * s))), true);
    }
    double series = logSeries(s, false);
    return Double.isNaN(series) ? tables.tail(alpha * s, true) : new LogTail(series, true);
  }

  /** What this side of ζ adds to the entropy, for α below 3/4. */
  public double entropy() {
    if (shape.length() == 0 || shape.isLimiting()) {
      // The mean of s, beside which the entropy of s is lost in rounding.
      return shape.length() * EULER / alpha;
    }
    double sum = 0;
    for (int side = -1; side <= 1; side += 2) {
      double from = 0;
      for (double to = side; abs(to) <= 2 * DEPTH; to *= 2) {
        sum += GaussKronrod.adaptive(this::entropyTerm, min(from, to), max(from, to), 0.01);
        if (logDensityOfLog(to / alpha) - log(alpha) < -DEPTH) {
          break;
        }
        from = to;
      }
    }
    return sum / alpha;
  }

  /** The density of t = αs, times -α log f(x). */
  private double entropyTerm(double t) {
    double logDensity = logDensityOfLog(t / alpha);
    return logDensity == NEGATIVE_INFINITY ? 0 : exp(logDensity) * (t / alpha - logDensity);
  }

  private double logDensityOfLog(double s) {
    if (shape.length() == 0 || s <= flatTo) {
      return logPdfAtZeta() + s;
    }
    if (shape.isLimiting()) {
      return log(shape.length()) + log(alpha) - alpha * s - exp(-alpha * s);
    }
    double series = logSeries(s, true);
    return Double.isNaN(series) ? tables.logDensity(alpha * s) : series;
  }

  /** The logarithm of the density of s or of the upper tail, by the first term of the series. */
  double logPowerLaw(double s, boolean density) {
    return log(shape.tailConstant()) - alpha * s + (density ? log(alpha) : 0);
  }

  /**
   * The same by Bergström's (1952) whole series in (x - ζ)^-α, or NaN where that is slow or, for α
   * above 1, not yet accurate.
   */
  double logSeries(double s, boolean density) {
    if (min(alpha, 1) * s > DEPTH + log(shape.secant())) {
      return logPowerLaw(s, density);
    }
    double ratio = shape.secant() * exp(-alpha * s);
    if (!(ratio <= (alpha > 1 ? 0x1p-9 : 0x1p-3))) {
      return NaN;
    }
    double angle = min(shape.supplement(), alpha * shape.length());
    double factor = angle == shape.supplement() ? ratio : -ratio;
    double sum = 0;
    double power = 1;
    double size = 1;
    for (int k = 1; abs(size) * k > 0x1p-54; k++) {
      size = power * exp(logGamma1p(k * alpha));
      double turns = Math.rint(k * angle);
      double sine = (turns % 2 == 0 ? 1 : -1) * sinPi(k * angle - turns);
      sum += size * sine / (density ? 1 : k * alpha);
      power *= factor / (k + 1);
    }
    return log(ratio * sum / PI);
  }
}
