package dev.variate.api;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.variate.api.numerics.Quantiles;
import org.jspecify.annotations.Nullable;

/**
 * The formulas of a {@link ParametricDistribution}, as a textbook gives them: valid inside the
 * support. The distribution itself answers for NaN, for points outside the support, and for
 * probabilities that are not strictly between 0 and 1.
 *
 * <p>Only {@link #pdf} and {@link #cdf} must be written. Threads share an instance without a lock,
 * so its fields must be final. For a distribution on integers, extend {@link DiscreteFormulas}.
 */
public abstract class Formulas {
  private static final Moments UNKNOWN = new Moments(NaN, NaN, NaN, NaN, NaN);

  final double lower;
  final double upper;
  private final boolean discrete;

  // Immutable, so threads may race to compute it.
  private @Nullable Moments moments;

  /** For a distribution on the whole real line. */
  protected Formulas() {
    this(NEGATIVE_INFINITY, POSITIVE_INFINITY);
  }

  /** For a distribution whose values lie from {@code lower} to {@code upper}. */
  protected Formulas(double lower, double upper) {
    this(lower, upper, false);
  }

  Formulas(double lower, double upper, boolean discrete) {
    if (!(lower <= upper)) {
      throw new IllegalArgumentException(
          "lower must be at most upper, but they are " + lower + " and " + upper);
    }
    this.lower = lower;
    this.upper = upper;
    this.discrete = discrete;
  }

  /**
   * All the functions of another distribution, and its sampler. A special case or a change of
   * variable says just that: {@code Formulas.of(new Weibull(2, scale))}.
   *
   * @throws IllegalArgumentException if it is a {@link MixedDistribution}
   */
  public static Formulas of(Distribution distribution) {
    if (distribution instanceof MixedDistribution) {
      throw new IllegalArgumentException(
          "distribution must be continuous or discrete, but is the mixed " + distribution);
    }
    return new ForwardingFormulas(distribution, distribution.support());
  }

  /** The density at a finite x of the support; at either end, its limit from inside. */
  protected abstract double pdf(double x);

  /** The logarithm of {@link #pdf}. Override it to reach beyond where the density underflows. */
  protected double logPdf(double x) {
    return StrictMath.log(pdf(x));
  }

  /** P(X ≤ x), for x strictly inside the support. */
  protected abstract double cdf(double x);

  /** The logarithm of {@link #cdf}; by default from the smaller tail, which has more digits. */
  protected double logCdf(double x) {
    double tail = cdf(x);
    return tail > 0.5 ? StrictMath.log1p(0 - sf(x)) : StrictMath.log(tail);
  }

  /** P(X > x), for x strictly inside the support. Override it to keep the upper tail's digits. */
  protected double sf(double x) {
    return 1 - cdf(x);
  }

  /** The logarithm of {@link #sf}; by default from the smaller tail. */
  protected double logSf(double x) {
    double tail = sf(x);
    return tail > 0.5 ? StrictMath.log1p(0 - cdf(x)) : StrictMath.log(tail);
  }

  /** The inverse of {@link #cdf}, for p strictly between 0 and 1; by default found by search. */
  protected double quantile(double p) {
    return Quantiles.quantile(asDistribution(), p, NaN);
  }

  /** The inverse of {@link #sf}, for q strictly between 0 and 1; by default found by search. */
  protected double isf(double q) {
    return Quantiles.isf(asDistribution(), q, NaN);
  }

  /** The moments, which are computed once; by default NaN. */
  protected Moments moments() {
    return UNKNOWN;
  }

  /** The entropy in nats; by default NaN. */
  protected double entropy() {
    return NaN;
  }

  /** The least point where {@link #pdf} is greatest; by default NaN. */
  protected double mode() {
    return NaN;
  }

  /**
   * The sampler of a distribution that does not write its own. By default it is inversion: the
   * quantile of (k + 1/2) / 2^52, where k is the word's top 52 bits.
   */
  protected Sampler sampler() {
    return word -> checkedQuantile(((word >>> 12) + 0.5) * 0x1p-52);
  }

  /**
   * The density at a block of arguments, for formulas that are quicker in passes over an array. For
   * each {@code i} below {@code count}, which is at most {@link Sampler#BLOCK}, it sets {@code
   * out[i]} either to exactly the distribution's value at {@code x[i]}, or to NaN, which leaves
   * that value to a single call. The arguments may be any doubles, and are left as they are.
   *
   * @return false to leave the whole block to single calls, as by default
   */
  public boolean pdfAll(double[] x, double[] out, int count) {
    return false;
  }

  /** As {@link #pdfAll}, for {@link Distribution#logPdf}. */
  public boolean logPdfAll(double[] x, double[] out, int count) {
    return false;
  }

  /** As {@link #pdfAll}, for {@link Distribution#cdf}. */
  public boolean cdfAll(double[] x, double[] out, int count) {
    return false;
  }

  /** As {@link #pdfAll}, for {@link Distribution#quantile}. */
  public boolean quantileAll(double[] p, double[] out, int count) {
    return false;
  }

  private ParametricDistribution asDistribution() {
    return () -> this;
  }

  // The methods below take any argument. They are final, so a function costs one virtual call.

  final double checkedPdf(double x) {
    if (!hasDensity(x)) {
      return Double.isNaN(x) ? x : 0;
    }
    return isConstant() ? 1 : pdf(x);
  }

  final double checkedLogPdf(double x) {
    if (!hasDensity(x)) {
      return Double.isNaN(x) ? x : NEGATIVE_INFINITY;
    }
    return isConstant() ? 0 : logPdf(x);
  }

  final double checkedCdf(double x) {
    return hasTwoTails(x) ? cdf(step(x)) : outside(x, 0, 1);
  }

  final double checkedLogCdf(double x) {
    return hasTwoTails(x) ? logCdf(step(x)) : outside(x, NEGATIVE_INFINITY, 0);
  }

  final double checkedSf(double x) {
    return hasTwoTails(x) ? sf(step(x)) : outside(x, 1, 0);
  }

  final double checkedLogSf(double x) {
    return hasTwoTails(x) ? logSf(step(x)) : outside(x, 0, NEGATIVE_INFINITY);
  }

  final double checkedQuantile(double p) {
    return p > 0 && p < 1 ? quantile(p) : p == 0 ? lower : p == 1 ? upper : NaN;
  }

  final double checkedIsf(double q) {
    return q > 0 && q < 1 ? isf(q) : q == 0 ? upper : q == 1 ? lower : NaN;
  }

  final Moments cachedMoments() {
    Moments known = moments;
    if (known == null) {
      known = isConstant() ? new Moments(lower, 0, 0, NaN, NaN) : moments();
      moments = known;
    }
    return known;
  }

  /** Whether this is a discrete distribution with one value, which needs no formulas. */
  final boolean isConstant() {
    return discrete && lower == upper;
  }

  private boolean hasDensity(double x) {
    return x >= lower && x <= upper && Double.isFinite(x) && (!discrete || x == Math.rint(x));
  }

  private boolean hasTwoTails(double x) {
    return (discrete ? x >= lower && x > NEGATIVE_INFINITY : x > lower) && x < upper;
  }

  private double step(double x) {
    return discrete ? Math.floor(x) : x;
  }

  private double outside(double x, double below, double above) {
    return x >= upper ? above : Double.isNaN(x) ? x : below;
  }
}
