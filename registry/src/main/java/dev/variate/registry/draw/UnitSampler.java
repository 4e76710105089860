package dev.variate.registry.draw;

import dev.variate.api.Sampler;

/** What {@code Engine.nextDouble} makes of a word, for engines without a rule of their own. */
final class UnitSampler implements Sampler {
  @Override
  public double sample(long word) {
    return (word >>> 11) * 0x1p-53;
  }

  // The inherited loop is shared with every plugin's sampler, so its call would not be inlined.
  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    for (int i = 0; i < count; i++) {
      out[offset + i] = sample(words[i]);
    }
  }
}
