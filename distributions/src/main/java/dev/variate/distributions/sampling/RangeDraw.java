package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Bits;

/**
 * Equally likely integers: the high half of word times size. Each is given by the same number of
 * words to within one, which is as even as a function of one word can be.
 */
public final class RangeDraw extends IntegerDraw {
  /** Up to this size, the product with half a word fits a long. */
  public static final long GREATEST_SIZE = 1L << 32;

  private final long size;

  /** The {@code size} numbers from {@code least} upward. */
  public RangeDraw(long least, long size) {
    super((double) least);
    this.size = size;
  }

  /** The word's value with no draw built. */
  public static double sample(long word, long least, long size) {
    return value(Double.longBitsToDouble(biased(word, size)), (double) least);
  }

  @Override
  long biased(long word) {
    return biased(word, size);
  }

  private static long biased(long word, long size) {
    long carry = ((word & 0xffffffffL) * size) >>> 32;
    return (((word >>> 32) * size + carry) >>> 32) | Doubles.TWO_TO_52;
  }

  @Override
  void biasedBlock(long[] words, byte[] bytes, int count) {
    pass(words, bytes, count, size);
  }

  private static void pass(long[] words, byte[] bytes, int count, long size) {
    for (int i = 0; i < count; i++) {
      Bits.set(bytes, i, biased(words[i], size));
    }
  }
}
