package dev.variate.api.words;

/** Uniform numbers from uniform words. */
public final class Words {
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
    if (Long.compareUnsigned(word * bound, bound) < 0) {
      long threshold = Long.remainderUnsigned(-bound, bound);
      long first = word;
      for (long step = 1; Long.compareUnsigned(word * bound, threshold) < 0; step++) {
        word = DerivedWords.side(first, step);
      }
    }
    return multiplyHigh(word, bound);
  }

  /** The value of {@link #below} for a positive int, in fewer instructions. */
  public static int belowInt(long word, int bound) {
    // Only a product whose low half is below the bound can be rejected.
    return (int)
        ((word * bound) >>> 31 == 0
            ? below(word, bound)
            : Math.multiplyHigh(word, bound) + ((word >> 63) & bound));
  }
}
