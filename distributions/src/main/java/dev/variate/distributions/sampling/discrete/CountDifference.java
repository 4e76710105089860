package dev.variate.distributions.sampling.discrete;

import dev.variate.api.Sampler;
import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;

/** One count minus an independent other. */
record CountDifference(Sampler first, Sampler second) implements Sampler {
  @Override
  public double sample(long word) {
    return first.sample(word) - second.sample(DerivedWords.part(word, 0));
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    try (Scratch scratch = Scratch.take()) {
      double[] others = scratch.first();
      DerivedWords.parts(words, 0, scratch.words(), count);
      second.fill(scratch.words(), others, 0, count);
      first.fill(words, out, offset, count);
      for (int i = 0; i < count; i++) {
        out[offset + i] -= others[i];
      }
    }
  }
}
