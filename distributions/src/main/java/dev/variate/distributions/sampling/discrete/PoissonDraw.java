package dev.variate.distributions.sampling.discrete;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;

import dev.variate.api.words.DerivedWords;
import dev.variate.api.words.Words;
import dev.variate.distributions.numerics.counting.SaddlePoint;

/**
 * One Poisson value, with no set-up, for a mean that is new at every draw: inversion from 0 for
 * small means, and otherwise Hörmann's "The transformed rejection method for generating Poisson
 * random variables" (1993).
 *
 * <p>The hat's curve is the paper's. Its height is raised and its squeeze lowered a little, since
 * the paper's hat dips up to 0.5% below some masses.
 */
final class PoissonDraw {
  static final double LEAST_REJECTED_MEAN = 16;

  /** The squeeze holds for |u| up to this. */
  static final double INNER = 0.43;

  private PoissonDraw() {}

  static double of(double mean, long word) {
    return mean < LEAST_REJECTED_MEAN ? search(mean, word) : reject(mean, word);
  }

  /** Starts afresh if rounding leaves the masses short of the uniform number. */
  private static double search(double mean, long word) {
    for (long next = word; ; next = DerivedWords.side(next, 1)) {
      double u = Words.openUnit(next);
      double mass = exp(-mean);
      for (double k = 0; mass > 0; k++) {
        u -= mass;
        if (u < 0) {
          return k;
        }
        mass *= mean / (k + 1);
      }
    }
  }

  private static double reject(double mean, long word) {
    double deviation = Math.sqrt(mean);
    long step = 0;
    for (long next = word; ; next = DerivedWords.side(word, ++step)) {
      double u = Words.openUnit(next) - 0.5;
      double v = Words.openUnit(DerivedWords.side(word, ++step));
      double level = v * height(deviation);
      double k = proposal(u, mean, deviation);
      if ((Math.abs(u) <= INNER && level <= squeeze(deviation))
          || (k >= 0 && log(level / slope(u, deviation)) < SaddlePoint.logPoisson(k, mean))) {
        return k;
      }
    }
  }

  /** The value that u in (-1/2, 1/2) proposes. */
  static double proposal(double u, double mean, double deviation) {
    double whole = Math.floor(mean);
    double offset = (2 * flare(deviation) / (0.5 - Math.abs(u)) + width(deviation)) * u;
    return whole + Math.floor(offset + (mean - whole + 0.5));
  }

  /** The derivative of the curve that {@link #proposal} rounds. */
  static double slope(double u, double deviation) {
    double margin = 0.5 - Math.abs(u);
    return flare(deviation) / (margin * margin) + width(deviation);
  }

  /** A bound above the mass times the slope. */
  static double height(double deviation) {
    return 1.126 + 0.8 / deviation;
  }

  /** A bound below the mass times the slope. */
  static double squeeze(double deviation) {
    return 1.04 - 1.7 / deviation;
  }

  private static double width(double deviation) {
    return 0.931 + 2.53 * deviation;
  }

  private static double flare(double deviation) {
    return 0.02483 * width(deviation) - 0.059;
  }
}
