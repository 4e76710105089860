package dev.variate.distributions.sampling.discrete;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Math.abs;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import dev.variate.api.Sampler;
import dev.variate.api.words.DerivedWords;
import dev.variate.api.words.Words;
import dev.variate.distributions.numerics.counting.SaddlePoint;
import dev.variate.distributions.sampling.GammaDraws;

/**
 * The beta-binomial law as a binomial count whose chance has a beta distribution.
 *
 * <p>The count needs no set-up. It is found by inversion from 0 while its variance is small, and
 * otherwise under the hat of {@link PoissonDraw}, which also encloses a binomial law of the same
 * variance.
 */
final class BetaBinomialDraw implements Sampler {
  private final double n;

  /** The odds of a success, which keep the digits of a chance near 1 too. */
  private final Sampler odds;

  BetaBinomialDraw(double n, double alpha, double beta) {
    this.n = n;
    this.odds = GammaDraws.betaPrime(alpha, beta);
  }

  @Override
  public double sample(long word) {
    return successes(odds.sample(word), DerivedWords.secondStage(word));
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    odds.fill(words, out, offset, count);
    for (int i = 0; i < count; i++) {
      out[offset + i] = successes(out[offset + i], DerivedWords.secondStage(words[i]));
    }
  }

  private double successes(double ratio, long word) {
    double rarer = min(ratio, 1 / ratio);
    double p = rarer / (1 + rarer);
    double variance = n * p * (1 - p);
    double count =
        variance < PoissonDraw.LEAST_REJECTED_MEAN
            ? search(rarer, word)
            : reject(p, variance, word);
    return ratio > 1 ? n - count : count;
  }

  /** Starts afresh if rounding leaves the masses short of the uniform number. */
  private double search(double ratio, long word) {
    for (long next = word; ; next = DerivedWords.side(next, 1)) {
      double u = Words.openUnit(next);
      double mass = exp(-n * log1p(ratio));
      for (double k = 0; mass > 0; k++) {
        u -= mass;
        if (u < 0) {
          return k;
        }
        mass *= ratio * (n - k) / (k + 1);
      }
    }
  }

  private double reject(double p, double variance, long word) {
    double deviation = sqrt(variance);
    long step = 0;
    for (long next = word; ; next = DerivedWords.side(word, ++step)) {
      double u = Words.openUnit(next) - 0.5;
      double level =
          Words.openUnit(DerivedWords.side(word, ++step)) * PoissonDraw.height(deviation);
      double k = PoissonDraw.proposal(u, n * p, deviation);
      if ((abs(u) <= PoissonDraw.INNER && level <= PoissonDraw.squeeze(deviation))
          || log(level / PoissonDraw.slope(u, deviation)) < logMass(k, p)) {
        return k;
      }
    }
  }

  private double logMass(double k, double p) {
    if (k > 0 && k < n) {
      return SaddlePoint.logBinomial(k, n - k, p);
    }
    return k == 0 ? n * log1p(-p) : k == n ? n * log(p) : NEGATIVE_INFINITY;
  }
}
