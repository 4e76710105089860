package dev.variate.api.words;

/** Uniform numbers from uniform words. */
public final class Words {
  private static final long LOW_HALF = 0xffffffffL;

  private Words() {}

  /** The top 53 bits as a double in [0, 1). */
  public static double unit(long word) {
    return (word >>> 11) * 0x1p-53;
  }

  /** The top 52 bits as a double in (0, 1), symmetric about one half. It avoids a slow cast. */
  public static double openUnit(long word) {
    return Double.longBitsToDouble(word >>> 12 | 0x3ff0000000000000L) - (1 - 0x1p-53);
  }

  /** The high half of the unsigned 128-bit product. */
  public static long multiplyHigh(long a, long b) {
    return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
  }

  /**
   * An unbiased number below the unsigned {@code bound} (Lemire 2019). A rejected word is replaced
   * from its side stream, so one word always gives one value.
   */
  public static long below(long word, long bound) {
    // The word's low half adds less than the bound to this. Unless the sum's low half may be 0 or
    // carry, there is no rejection and the high half is the answer.
    long rough = (word >>> 32) * bound;
    return bound >>> 28 == 0 && ((rough - 1) & LOW_HALF) < LOW_HALF - bound
        ? rough >>> 32
        : belowExactly(word, bound);
  }

  /**
   * The value of {@link #below} for a positive bound, in fewer instructions where a loop has a
   * fixed limit that no bound exceeds.
   */
  public static int below(long word, int bound, int limit) {
    long rough = (word >>> 32) * bound;
    return (int) (((rough + limit) & LOW_HALF) > limit ? rough >>> 32 : belowExactly(word, bound));
  }

  private static long belowExactly(long word, long bound) {
    if (Long.compareUnsigned(word * bound, bound) < 0) {
      long threshold = Long.remainderUnsigned(-bound, bound);
      long first = word;
      for (long step = 1; Long.compareUnsigned(word * bound, threshold) < 0; step++) {
        word = DerivedWords.side(first, step);
      }
    }
    return multiplyHigh(word, bound);
  }
}
