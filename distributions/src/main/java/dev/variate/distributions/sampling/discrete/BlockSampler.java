package dev.variate.distributions.sampling.discrete;

import dev.variate.api.Sampler;
import dev.variate.api.scratch.Scratch;

/**
 * A sampler whose block loop is short enough for two things to matter. An offset in its index would
 * cost more than copying the block afterwards, and a call within it would halve its speed, so the
 * loop stops at a word that needs one.
 */
abstract class BlockSampler implements Sampler {
  /** Sets {@code out[i]} from {@code words[i]} while that is easy, and returns where it stopped. */
  abstract int fillEasy(long[] words, double[] out, int from, int count);

  /** The value of a word at which {@link #fillEasy} stopped. */
  double hard(long word) {
    return sample(word);
  }

  @Override
  public final void fill(long[] words, double[] out, int offset, int count) {
    if (offset == 0) {
      fillFromStart(words, out, count);
      return;
    }
    try (Scratch scratch = Scratch.take()) {
      fillFromStart(words, scratch.result(), count);
      System.arraycopy(scratch.result(), 0, out, offset, count);
    }
  }

  private void fillFromStart(long[] words, double[] out, int count) {
    for (int i = 0; (i = fillEasy(words, out, i, count)) < count; i++) {
      out[i] = hard(words[i]);
    }
  }

  /** The top 52 bits as a number strictly between 0 and 1, without a cast. */
  static double openUnit(long word) {
    return Double.longBitsToDouble(word >>> 12 | 0x3ff0000000000000L) - (1 - 0x1p-53);
  }

  /** A number from 0 to 2^52 - 1 as a double; on some JDKs a cast is slower. */
  static double toDouble(long whole) {
    return Double.longBitsToDouble(whole | 0x4330000000000000L) - 0x1p52;
  }
}
