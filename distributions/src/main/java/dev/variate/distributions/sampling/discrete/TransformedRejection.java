package dev.variate.distributions.sampling.discrete;

import static dev.variate.distributions.numerics.Elementary.log;

import dev.variate.api.Sampler;
import dev.variate.api.words.SplitMix;
import dev.variate.api.words.Words;
import java.util.function.DoubleBinaryOperator;

/**
 * Hörmann's transformed rejection with a squeeze ("The transformed rejection method for generating
 * Poisson random variables", 1993), for Poisson laws of mean 16 or more, and for binomial and
 * hypergeometric ones of variance 4096 or more.
 *
 * <p>The curve is the paper's. Its height is raised and its squeeze lowered a little, so that one
 * hat covers all three laws; the paper's own dips up to 0.5% below some Poisson masses.
 */
final class TransformedRejection implements Sampler {
  /** The squeeze holds where the uniform number is at least this far from its ends. */
  static final double SQUEEZED = 0.07;

  private final double whole;
  private final double fraction;
  private final double width;
  private final DoubleBinaryOperator logMass;

  /**
   * For a law whose mean is {@code whole + fraction}, in two parts so that huge values stay exact.
   *
   * @param logMass the log probability of a value, given the value and the mean
   */
  TransformedRejection(
      double whole, double fraction, double variance, DoubleBinaryOperator logMass) {
    this.whole = whole;
    this.fraction = fraction;
    this.width = width(variance);
    this.logMass = logMass;
  }

  @Override
  public double sample(long word) {
    return draw(word, whole, fraction, width, logMass);
  }

  /** The value of a word without a sampler, for parameters that change at every draw. */
  static double draw(
      long word, double whole, double fraction, double width, DoubleBinaryOperator logMass) {
    long side = word;
    for (long next = word; ; next = SplitMix.mix(side += SplitMix.GOLDEN_GAMMA)) {
      double u = Words.openUnit(next) - 0.5;
      double v = Words.openUnit(SplitMix.mix(side += SplitMix.GOLDEN_GAMMA)) * height(width);
      double k = whole + Math.floor(offset(u, width) + fraction + 0.5);
      if ((Math.abs(u) <= 0.5 - SQUEEZED && v <= squeeze(width))
          || log(v / slope(u, width)) <= logMass.applyAsDouble(k, whole + fraction)) {
        return k;
      }
    }
  }

  static double width(double variance) {
    return 0.931 + 2.53 * Math.sqrt(variance);
  }

  /** The distance from the mean that u in (-1/2, 1/2) proposes. */
  static double offset(double u, double width) {
    return (2 * flare(width) / (0.5 - Math.abs(u)) + width) * u;
  }

  /** The derivative of {@link #offset}. */
  static double slope(double u, double width) {
    double margin = 0.5 - Math.abs(u);
    return flare(width) / (margin * margin) + width;
  }

  /** A bound above the mass times the slope. */
  static double height(double width) {
    return 1.126 + 2 / (width - 2);
  }

  /** A bound below the mass times the slope, away from the ends. */
  static double squeeze(double width) {
    return 1.04 - 4.2 / (width - 2);
  }

  private static double flare(double width) {
    return 0.02483 * width - 0.059;
  }
}
