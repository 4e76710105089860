package dev.variate.distributions.sampling;

import dev.variate.api.words.SplitMix;

/**
 * Further words from one word. Lane 0 is the word itself, and lane k is its side stream run k steps
 * backwards; the steps forwards belong to the ziggurats.
 */
final class Lanes {
  /** The lanes from here on are the fresh starts after a rejection. */
  static final long RETRIES = 1L << 32;

  private Lanes() {}

  /** A lane above 0. */
  static long of(long word, long lane) {
    return SplitMix.mix(word + offset(lane));
  }

  static void of(long[] words, long lane, long[] out, int count) {
    long offset = offset(lane);
    for (int i = 0; i < count; i++) {
      out[i] = SplitMix.mix(words[i] + offset);
    }
  }

  static long offset(long lane) {
    return -lane * SplitMix.GOLDEN_GAMMA;
  }
}
