package dev.variate.distributions.sampling.discrete;

import static dev.variate.distributions.numerics.Elementary.exp;

import dev.variate.api.Sampler;
import dev.variate.api.words.SplitMix;
import dev.variate.api.words.Words;
import dev.variate.distributions.numerics.SaddlePoint;
import dev.variate.distributions.sampling.GammaDraws;
import java.util.function.DoubleBinaryOperator;

/** The negative binomial law as a Poisson count whose mean has a gamma distribution. */
final class GammaPoisson implements Sampler {
  /** The Poisson log probability of a value, given the mean. */
  static final DoubleBinaryOperator LOG_MASS =
      (k, mean) -> k < 0 ? Double.NEGATIVE_INFINITY : SaddlePoint.logPoisson(k, mean);

  private static final double LEAST_REJECTED_MEAN = 16;

  private final Sampler means;

  GammaPoisson(double shape, double rate) {
    means = GammaDraws.gamma(shape, rate);
  }

  @Override
  public double sample(long word) {
    return poisson(means.sample(word), word);
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    means.fill(words, out, offset, count);
    for (int i = 0; i < count; i++) {
      out[offset + i] = poisson(out[offset + i], words[i]);
    }
  }

  private static double poisson(double mean, long word) {
    long own = SecondWord.of(word);
    if (mean < LEAST_REJECTED_MEAN) {
      return search(mean, own);
    }
    double whole = Math.floor(mean);
    return TransformedRejection.draw(
        own, whole, mean - whole, TransformedRejection.width(mean), LOG_MASS);
  }

  /** Inversion from 0; starts afresh if rounding leaves the masses short of the uniform number. */
  private static double search(double mean, long word) {
    for (long next = word; ; next = SplitMix.mix(next + SplitMix.GOLDEN_GAMMA)) {
      double u = Words.unit(next);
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
}
