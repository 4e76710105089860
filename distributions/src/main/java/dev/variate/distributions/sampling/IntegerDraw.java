package dev.variate.distributions.sampling;

import dev.variate.api.Sampler;
import dev.variate.api.scratch.Bits;
import dev.variate.api.scratch.Scratch;

/**
 * Integers that are computed in longs. A cast to double would not vectorise, so each n is written
 * into the bits of the double 2^52 + n, from which 2^52 is then subtracted.
 */
abstract class IntegerDraw implements Sampler {
  private final double least;

  IntegerDraw(double least) {
    this.least = least;
  }

  /** The bits of the double 2^52 + n, where the word's value lies n above the least. */
  abstract long biased(long word);

  /** The same for a block. */
  abstract void biasedBlock(long[] words, byte[] bytes, int count);

  @Override
  public final double sample(long word) {
    return value(Double.longBitsToDouble(biased(word)), least);
  }

  static double value(double biased, double least) {
    return (biased - 0x1p52) + least;
  }

  @Override
  public final void fill(long[] words, double[] out, int offset, int count) {
    if (count < Draw.SHORTEST_BLOCK) {
      Sampler.super.fill(words, out, offset, count);
      return;
    }
    try (Scratch scratch = Scratch.take()) {
      Bits bits = scratch.bits();
      biasedBlock(words, bits.bytes(), count);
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
