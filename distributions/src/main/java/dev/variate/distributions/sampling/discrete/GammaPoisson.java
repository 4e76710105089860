package dev.variate.distributions.sampling.discrete;

import dev.variate.api.Sampler;
import dev.variate.api.words.DerivedWords;
import dev.variate.distributions.sampling.GammaDraws;

/** The negative binomial law as a Poisson count whose mean has a gamma distribution. */
final class GammaPoisson implements Sampler {
  private final Sampler means;

  GammaPoisson(double shape, double rate) {
    means = GammaDraws.gamma(shape, rate);
  }

  @Override
  public double sample(long word) {
    return PoissonDraw.of(means.sample(word), DerivedWords.secondStage(word));
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    means.fill(words, out, offset, count);
    for (int i = 0; i < count; i++) {
      out[offset + i] = PoissonDraw.of(out[offset + i], DerivedWords.secondStage(words[i]));
    }
  }
}
