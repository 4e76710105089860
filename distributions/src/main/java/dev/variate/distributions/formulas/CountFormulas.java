package dev.variate.distributions.formulas;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static java.lang.Math.max;
import static java.lang.Math.min;

import dev.variate.api.DiscreteFormulas;
import dev.variate.api.Moments;
import dev.variate.distributions.numerics.special.Gaussian;
import org.apache.commons.numbers.core.Sum;

/** What the built-in distributions on integers share: log tails, entropy and a good first guess. */
public abstract class CountFormulas extends DiscreteFormulas {
  /** Below this a probability may have lost digits to underflow. */
  protected static final double TINY = 1e-290;

  /** The least value. */
  protected final double least;

  /** The greatest value, or infinity. */
  protected final double greatest;

  /** Takes the least and the greatest value. */
  protected CountFormulas(double least, double greatest) {
    super(least, greatest);
    this.least = least;
    this.greatest = greatest;
  }

  @Override
  protected double logCdf(double k) {
    double tail = cdf(k);
    return tail <= 0.5 ? log(tail) : log1p(-sf(k));
  }

  @Override
  protected double logSf(double k) {
    double tail = sf(k);
    return tail <= 0.5 ? log(tail) : log1p(-cdf(k));
  }

  /** log P(X = k) for a value that holds most of the mass, from the little that the others hold. */
  protected final double logDominantMass(double k) {
    return log1p(-((k > least ? cdf(k - 1) : 0) + (k < greatest ? sf(k) : 0)));
  }

  /** The Cornish-Fisher expansion. */
  @Override
  protected double guess(double p, double q) {
    Moments moments = moments();
    double z = p < q ? Gaussian.quantile(p) : -Gaussian.quantile(q);
    double skew = min(max(moments.skewness() * z, -3), 3);
    return Math.rint(
        moments.mean() + moments.standardDeviation() * (z + (skew * z - moments.skewness()) / 6));
  }

  /**
   * Sums outward from the mode, for masses that fall away on both sides of it. Wide ones are
   * smooth, so a sum over evenly spaced values then has an error far below rounding.
   */
  @Override
  protected double entropy() {
    double stride = Math.scalb(1.0, max(0, Math.getExponent(moments().standardDeviation() / 8)));
    double start = Math.floor(mode() / stride) * stride;
    Sum sum = Sum.of(entropyTerm(start));
    for (int direction = -1; direction <= 1; direction += 2) {
      double term;
      double k = start;
      do {
        double next = k + direction * stride;
        term = next == k ? 0 : entropyTerm(next);
        sum.add(term);
        k = next;
      } while (term > 0x1p-64 * sum.getAsDouble());
    }
    return stride * sum.getAsDouble();
  }

  private double entropyTerm(double k) {
    double mass = k < least || k > greatest ? 0 : pdf(k);
    return mass == 0 ? 0 : -mass * logPdf(k);
  }
}
