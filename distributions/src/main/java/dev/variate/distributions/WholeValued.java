package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.variate.api.Distribution;
import dev.variate.api.Sampler;
import dev.variate.api.Support;
import dev.variate.distributions.numerics.special.Gaussian;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;

/**
 * What the distributions on whole numbers share: arguments that are fractional, NaN or outside the
 * support, the law with a single value, quantiles, and one sampler for all who ask. A subclass is
 * asked only about whole numbers in its support, and for tails only below the greatest.
 */
abstract class WholeValued extends Prepared
    implements Distribution.Discrete, Distribution.WordSampled {
  private static final long serialVersionUID = 1;

  /** Below this a probability may have lost digits to underflow. */
  static final double TINY = 1e-290;

  private transient @Nullable Sampler sampler;

  /** The least value. */
  abstract double least();

  /** The greatest value, or infinity. */
  abstract double greatest();

  /** P(X = k). */
  abstract double mass(double k);

  abstract double logMass(double k);

  /** P(X ≤ k). */
  abstract double atMost(double k);

  abstract double logAtMost(double k);

  /** P(X > k). */
  abstract double above(double k);

  abstract double logAbove(double k);

  /** A sampler, cheap to make, whose fields are safe to read without a lock. */
  abstract Sampler newSampler();

  /**
   * A number near the value that has these probabilities below and above it; by default the
   * Cornish-Fisher expansion.
   */
  double guess(double below, double above) {
    double z = below < above ? Gaussian.quantile(below) : -Gaussian.quantile(above);
    double skew = Math.min(Math.max(skewness() * z, -3), 3);
    return Math.rint(mean() + standardDeviation() * (z + (skew * z - skewness()) / 6));
  }

  @Override
  public Sampler sampler() {
    Sampler made = sampler;
    if (made == null) {
      double least = least();
      made = isCertain() ? word -> least : newSampler();
      sampler = made;
    }
    return made;
  }

  @Override
  public Support support() {
    return new Support(least(), greatest());
  }

  @Override
  public double pdf(double x) {
    if (!isValue(x)) {
      return Double.isNaN(x) ? x : 0;
    }
    return isCertain() ? 1 : mass(x);
  }

  @Override
  public double logPdf(double x) {
    if (!isValue(x)) {
      return Double.isNaN(x) ? x : NEGATIVE_INFINITY;
    }
    return isCertain() ? 0 : logMass(x);
  }

  @Override
  public double cdf(double x) {
    return splits(x) ? atMost(Math.floor(x)) : outside(x, 0, 1);
  }

  @Override
  public double logCdf(double x) {
    return splits(x) ? logAtMost(Math.floor(x)) : outside(x, NEGATIVE_INFINITY, 0);
  }

  @Override
  public double sf(double x) {
    return splits(x) ? above(Math.floor(x)) : outside(x, 1, 0);
  }

  @Override
  public double logSf(double x) {
    return splits(x) ? logAbove(Math.floor(x)) : outside(x, 0, NEGATIVE_INFINITY);
  }

  @Override
  public double quantile(double p) {
    if (p > 0 && p < 1) {
      return WholeSearch.find(this, p, false);
    }
    return p == 0 ? least() : p == 1 ? greatest() : NaN;
  }

  @Override
  public double isf(double q) {
    if (q > 0 && q < 1) {
      return WholeSearch.find(this, q, true);
    }
    return q == 1 ? least() : q == 0 ? greatest() : NaN;
  }

  /** Whether there is only one value. */
  final boolean isCertain() {
    return least() == greatest();
  }

  /** log P(X ≤ k), for a probability that does not underflow. */
  final double plainLogAtMost(double k) {
    double tail = atMost(k);
    return tail <= 0.5 ? log(tail) : log1p(-above(k));
  }

  /** log P(X > k), for a probability that does not underflow. */
  final double plainLogAbove(double k) {
    double tail = above(k);
    return tail <= 0.5 ? log(tail) : log1p(-atMost(k));
  }

  /** log P(X = k) for a value that holds most of the mass, from the little that it leaves. */
  final double logDominantMass(double k) {
    return log1p(-((k > least() ? atMost(k - 1) : 0) + sf(k)));
  }

  /**
   * The entropy of a law that falls away on both sides of its mode. Where it is wide it is smooth,
   * and every so many values then stand for the rest, with an error far below rounding.
   */
  final double bellEntropy() {
    if (isCertain()) {
      return 0;
    }
    double stride = Math.scalb(1.0, Math.max(0, Math.getExponent(standardDeviation() / 8)));
    double start = Math.floor(mode() / stride) * stride;
    Sum sum = Sum.of(surprise(start));
    for (int direction = -1; direction <= 1; direction += 2) {
      double term;
      double k = start;
      do {
        double next = k + direction * stride;
        term = next == k ? 0 : surprise(next);
        sum.add(term);
        k = next;
      } while (term > 0x1p-64 * sum.getAsDouble());
    }
    return stride * sum.getAsDouble();
  }

  /** A value's term in the entropy. */
  final double surprise(double k) {
    double mass = pdf(k);
    return mass == 0 ? 0 : -mass * logPdf(k);
  }

  private boolean isValue(double x) {
    return x >= least() && x <= greatest() && x == Math.rint(x) && x < POSITIVE_INFINITY;
  }

  private boolean splits(double x) {
    return x >= least() && x < greatest();
  }

  private double outside(double x, double before, double after) {
    return x < least() ? before : Double.isNaN(x) ? x : after;
  }
}
