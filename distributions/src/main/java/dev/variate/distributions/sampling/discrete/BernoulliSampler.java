package dev.variate.distributions.sampling.discrete;

/** 1 if the word's top 63 bits lie below p 2^63, rounded to a whole number; otherwise 0. */
final class BernoulliSampler extends BlockSampler {
  private static final long ONE_BITS = Double.doubleToRawLongBits(1);

  private final long threshold;

  /** For a probability below 1. */
  BernoulliSampler(double p) {
    threshold = (long) Math.rint(p * 0x1p63);
  }

  @Override
  public double sample(long word) {
    return Double.longBitsToDouble((((word >>> 1) - threshold) >> 63) & ONE_BITS);
  }

  @Override
  int fillEasy(long[] words, double[] out, int from, int count) {
    for (int i = from; i < count; i++) {
      out[i] = sample(words[i]);
    }
    return count;
  }
}
