package dev.variate.distributions.sampling;

import dev.variate.api.Sampler;
import dev.variate.api.scratch.Bits;
import dev.variate.api.scratch.Scratch;

/** Whole numbers that are worked out in longs, and become doubles without a cast. */
abstract class CountedDraw implements Sampler {
  private final double least;

  CountedDraw(double least) {
    this.least = least;
  }

  /** {@link Doubles#COUNTER} plus how far the word's value lies above the least. */
  abstract long counter(long word);

  /** The same for a block. */
  abstract void counters(long[] words, byte[] bytes, int count);

  @Override
  public final double sample(long word) {
    return value(Double.longBitsToDouble(counter(word)), least);
  }

  private static double value(double counter, double least) {
    return (counter - 0x1p52) + least;
  }

  @Override
  public final void fill(long[] words, double[] out, int offset, int count) {
    if (count < Draw.SHORTEST_BLOCK) {
      Sampler.super.fill(words, out, offset, count);
      return;
    }
    try (Scratch scratch = Scratch.take()) {
      Bits bits = scratch.bits();
      counters(words, bits.bytes(), count);
      bits.store(out, offset, count);
      valuePass(out, offset, offset + count, least);
    }
  }

  private static void valuePass(double[] values, int from, int to, double least) {
    for (int i = from; i < to; i++) {
      values[i] = value(values[i], least);
    }
  }
}
