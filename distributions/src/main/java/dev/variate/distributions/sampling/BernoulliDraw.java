package dev.variate.distributions.sampling;

import dev.variate.api.Sampler;
import dev.variate.api.scratch.Bits;
import dev.variate.api.scratch.Scratch;

/** 1 if the word's top 63 bits lie below p 2^63, rounded to an integer; otherwise 0. */
public final class BernoulliDraw implements Sampler {
  private final long threshold;

  /** For a probability below 1. */
  public BernoulliDraw(double p) {
    threshold = threshold(p);
  }

  private static long threshold(double p) {
    return (long) Math.rint(p * 0x1p63);
  }

  /** The word's value for any probability, with no object made. */
  public static double sample(long word, double p) {
    return p == 1 ? 1 : Double.longBitsToDouble(outcome(word, threshold(p)));
  }

  @Override
  public double sample(long word) {
    return Double.longBitsToDouble(outcome(word, threshold));
  }

  private static long outcome(long word, long threshold) {
    return (((word >>> 1) - threshold) >> 63) & Doubles.ONE;
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    if (count < Draw.SHORTEST_BLOCK) {
      Sampler.super.fill(words, out, offset, count);
      return;
    }
    try (Scratch scratch = Scratch.take()) {
      Bits bits = scratch.bits();
      pass(words, bits.bytes(), count, threshold);
      bits.store(out, offset, count);
    }
  }

  private static void pass(long[] words, byte[] bytes, int count, long threshold) {
    for (int i = 0; i < count; i++) {
      Bits.set(bytes, i, outcome(words[i], threshold));
    }
  }
}
