package dev.variate.api;

import dev.variate.api.words.DerivedWords;

/**
 * The SplitMix64 stream seeded with one word. A sampler takes from it whatever it needs beyond that
 * word, so each value costs the engine exactly one word.
 *
 * <p>A sampler that calls other samplers gives each of them a word of its own from this stream. It
 * never passes on the word that it was given, since the other may derive the same words from it.
 */
public final class SideStream implements PortableRandom {
  private long word;
  private long step;

  /** The side stream of this word. */
  public SideStream(long word) {
    this.word = word;
  }

  void restart(long word) {
    this.word = word;
    step = 0;
  }

  @Override
  public long nextLong() {
    return DerivedWords.side(word, ++step);
  }
}
