package dev.variate.distributions.sampling.discrete;

import dev.variate.api.words.Words;

/**
 * Equally likely integers from a wide range, by Lemire's "Fast random integer generation in an
 * interval" (2019): the high half of word times size, unless the low half falls in the range that
 * is rejected to remove bias.
 */
final class RangeSampler extends BlockSampler {
  private final long least;
  private final long size;

  /** The {@code size} numbers from {@code least} upward; at most 2^60 of them. */
  RangeSampler(long least, long size) {
    this.least = least;
    this.size = size;
  }

  @Override
  public double sample(long word) {
    return (double) (least + Words.below(word, size));
  }

  /** Drops each word's last bit for a signed product, and stops where that bit could matter. */
  @Override
  int fillFastPath(long[] words, double[] out, int from, int count) {
    if (size > 1L << 52) {
      for (int i = from; i < count; i++) {
        out[i] = sample(words[i]);
      }
      return count;
    }
    double first = (double) least;
    long twice = 2 * size;
    int i = from;
    for (; i < count; i++) {
      long half = words[i] >>> 1;
      if ((half * twice + twice) >>> 1 < twice) {
        break;
      }
      out[i] = first + toDouble(Math.multiplyHigh(half, twice));
    }
    return i;
  }
}
