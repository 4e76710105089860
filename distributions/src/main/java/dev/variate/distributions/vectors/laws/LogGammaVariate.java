package dev.variate.distributions.vectors.laws;

import static dev.variate.distributions.numerics.elementary.Elementary.log;

import dev.variate.api.Sampler;
import dev.variate.api.words.DerivedWords;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.sampling.GammaDraws;

/** The logarithm of a gamma variable, which stays in range when the variable itself underflows. */
final class LogGammaVariate {
  private final double shape;
  private final Sampler core;

  LogGammaVariate(double shape) {
    this.shape = shape;
    core = GammaDraws.gamma(shape < 1 ? shape + 1 : shape, 1);
  }

  /** The logarithm times a factor. A small shape follows Stuart (1962). */
  double times(double factor, long word) {
    double log = factor * log(core.sample(DerivedWords.part(word, 0)));
    return shape < 1 ? log - factor / shape * Draw.exponential().sample(word) : log;
  }
}
