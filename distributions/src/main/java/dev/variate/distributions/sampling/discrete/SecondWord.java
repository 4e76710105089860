package dev.variate.distributions.sampling.discrete;

import dev.variate.api.words.SplitMix;

/** Randomness for a second stage, when a continuous draw has had the word and its side stream. */
final class SecondWord {
  /** The fraction of √2; any constant that leads far from the word's side stream would serve. */
  private static final long SALT = 0x6a09e667f3bcc908L;

  private SecondWord() {}

  static long of(long word) {
    return SplitMix.mix(word + SALT);
  }
}
