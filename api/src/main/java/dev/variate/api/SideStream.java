package dev.variate.api;

import dev.variate.api.words.SplitMix;

/**
 * The SplitMix64 stream seeded with one word. A sampler takes from it whatever it needs beyond that
 * word, so each value costs the engine exactly one word.
 */
public final class SideStream implements PortableRandom {
  private long counter;

  /** The side stream of this word. */
  public SideStream(long word) {
    counter = word;
  }

  void restart(long word) {
    counter = word;
  }

  @Override
  public long nextLong() {
    counter += SplitMix.GOLDEN_GAMMA;
    return SplitMix.mix(counter);
  }
}
