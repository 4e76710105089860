package dev.variate.api;

import dev.variate.api.numerics.Inversion;
import java.io.Serializable;
import java.util.random.RandomGenerator;

/**
 * An immutable probability distribution on the real numbers.
 *
 * <p>Only {@link #sample} must be written. With a {@link #cdf} come the tails, quantiles and
 * median; override those too where a direct formula keeps more digits. What a distribution does not
 * define is NaN.
 *
 * <p>Functions never throw: a NaN argument, or a probability outside [0, 1], gives NaN. A moment
 * that diverges is infinite, and one that is undefined is NaN.
 */
public interface Distribution extends Serializable {
  /**
   * Draws one value. For the same bits on every machine, use {@link StrictMath} rather than {@link
   * Math} for logarithms, powers and trigonometry.
   */
  double sample(RandomGenerator random);

  /** The values as a function of one word; by default {@link #sample} on the word's side stream. */
  default Sampler sampler() {
    return new SideStreamSampler(this);
  }

  /** Where the values lie; by default anywhere. */
  default Support support() {
    return Support.REAL;
  }

  /** The density at x, or for a {@link Discrete} distribution the probability of x. */
  default double pdf(double x) {
    return Double.NaN;
  }

  /** The natural logarithm of {@link #pdf}. */
  default double logPdf(double x) {
    return StrictMath.log(pdf(x));
  }

  /** The probability of a value at or below x. */
  default double cdf(double x) {
    return Double.NaN;
  }

  /** The natural logarithm of {@link #cdf}. */
  default double logCdf(double x) {
    return StrictMath.log(cdf(x));
  }

  /** The survival function: the probability of a value above x. */
  default double sf(double x) {
    return 1 - cdf(x);
  }

  /** The natural logarithm of {@link #sf}. */
  default double logSf(double x) {
    return StrictMath.log(sf(x));
  }

  /** The least x in the support with {@code cdf(x) >= p}. */
  default double quantile(double p) {
    return Inversion.quantile(this, p);
  }

  /** The inverse survival function: the least x in the support with {@code sf(x) <= q}. */
  default double isf(double q) {
    return Inversion.isf(this, q);
  }

  /** The expected value. */
  default double mean() {
    return Double.NaN;
  }

  /** The expected squared distance from the mean. */
  default double variance() {
    return Double.NaN;
  }

  /** The square root of the variance. */
  default double standardDeviation() {
    return Math.sqrt(variance());
  }

  /** The third standardised moment. */
  default double skewness() {
    return Double.NaN;
  }

  /** The excess kurtosis, which is 0 for a normal distribution. */
  default double kurtosis() {
    return Double.NaN;
  }

  /** The entropy in nats; differential unless the distribution is {@link Discrete}. */
  default double entropy() {
    return Double.NaN;
  }

  /** The quantile of one half. */
  default double median() {
    return quantile(0.5);
  }

  /** A point where {@link #pdf} is greatest; the least, if there are several. */
  default double mode() {
    return Double.NaN;
  }

  /**
   * This distribution, given that its value lies from {@code lower} to {@code upper}, both
   * included. Either may be infinite.
   *
   * @throws IllegalArgumentException if the interval has no mass, or there is no {@link #cdf}
   */
  default Truncated truncate(double lower, double upper) {
    return Truncation.of(this, lower, upper);
  }

  /**
   * A distribution on whole numbers that fit a {@code long}. Values are exact up to 2^53, and
   * rounded to the nearest double beyond. A power-law tail may pass that range if {@link #sf} says
   * so.
   */
  interface Discrete extends Distribution {
    /**
     * Draws one value as a whole number.
     *
     * @throws ArithmeticException if the value lies so far out in such a tail that no long holds it
     */
    default long sampleLong(RandomGenerator random) {
      double value = sample(random);
      if (Math.abs(value) > 0x1p63) {
        throw new ArithmeticException(this + " drew " + value + ", which does not fit a long");
      }
      return (long) value;
    }

    @Override
    default double pdf(double x) {
      return x == Math.rint(x) ? cdf(x) - cdf(x - 1) : 0 * cdf(x);
    }
  }

  /** A distribution that writes its {@link Sampler} itself, to work on whole blocks of words. */
  interface WordSampled extends Distribution {
    @Override
    Sampler sampler();

    /** Draws the value of the generator's next word. */
    @Override
    default double sample(RandomGenerator random) {
      return sampler().sample(random.nextLong());
    }
  }
}
