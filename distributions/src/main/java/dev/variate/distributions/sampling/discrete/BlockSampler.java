package dev.variate.distributions.sampling.discrete;

import dev.variate.api.Sampler;
import dev.variate.api.scratch.Scratch;

/**
 * A sampler with a fast path that serves most words in a few instructions. A call within that loop
 * would halve its speed, so the loop stops at each word that needs the slow path. It writes from
 * index 0, since an offset costs more than copying the block afterwards.
 */
abstract class BlockSampler implements Sampler {
  /** Sets {@code out[i]} from {@code words[i]} by the fast path, and returns where it stopped. */
  abstract int fillFastPath(long[] words, double[] out, int from, int count);

  /** The value of a word at which {@link #fillFastPath} stopped. */
  double slowPath(long word) {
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
    for (int i = 0; (i = fillFastPath(words, out, i, count)) < count; i++) {
      out[i] = slowPath(words[i]);
    }
  }

  /** A number from 0 to 2^52 - 1 as a double; on some JDKs a cast is slower. */
  static double toDouble(long integer) {
    return Double.longBitsToDouble(integer | 0x4330000000000000L) - 0x1p52;
  }
}
