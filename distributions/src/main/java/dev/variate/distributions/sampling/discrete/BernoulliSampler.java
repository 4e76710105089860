package dev.variate.distributions.sampling.discrete;

import dev.variate.api.Sampler;

/** 1 if the word's top 63 bits lie below p 2^63, rounded to a whole number; otherwise 0. */
public final class BernoulliSampler implements Sampler {
  private static final long ONE_BITS = Double.doubleToRawLongBits(1);

  private final long threshold;

  /** For a probability below 1. */
  public BernoulliSampler(double p) {
    threshold = (long) Math.rint(p * 0x1p63);
  }

  @Override
  public double sample(long word) {
    return Double.longBitsToDouble((((word >>> 1) - threshold) >> 63) & ONE_BITS);
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    for (int i = 0; i < count; i++) {
      out[offset + i] = sample(words[i]);
    }
  }
}
