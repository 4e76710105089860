package dev.variate.distributions.sampling.discrete;

import dev.variate.api.Sampler;
import dev.variate.api.words.Words;

/**
 * Equally likely whole numbers, by Lemire's "Fast random integer generation in an interval" (2019):
 * the high half of word times size, unless the low half marks the word as one too many.
 */
public final class RangeSampler implements Sampler {
  private final long least;
  private final long size;

  /** The {@code size} numbers from {@code least} upward; at most 2^62 of them. */
  public RangeSampler(long least, long size) {
    this.least = least;
    this.size = size;
  }

  @Override
  public double sample(long word) {
    return (double) (least + Words.below(word, size));
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    for (int i = 0; i < count; i++) {
      out[offset + i] = sample(words[i]);
    }
  }
}
