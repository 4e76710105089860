package dev.variate.api.words;

/** The step and output function of SplitMix64 (Steele, Lea and Flood 2014). */
public final class SplitMix {
  /** The odd number nearest 2^64 divided by the golden ratio. */
  public static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private static final long FIRST_MULTIPLIER = 0xbf58476d1ce4e5b9L;
  private static final long SECOND_MULTIPLIER = 0x94d049bb133111ebL;

  private SplitMix() {}

  /** Scrambles a word, one to one: Stafford's variant 13 of the MurmurHash3 finaliser. */
  public static long mix(long z) {
    z = (z ^ (z >>> 30)) * FIRST_MULTIPLIER;
    z = (z ^ (z >>> 27)) * SECOND_MULTIPLIER;
    return z ^ (z >>> 31);
  }

  /**
   * Sets {@code out[i]} to the {@link #mix} of {@code words[i] + offset}, where {@link
   * JdkTuning#mixesInTwoPasses} says so. The arrays may be the same.
   */
  public static void mixInTwoPasses(long[] words, long offset, long[] out, int count) {
    firstPass(words, offset, out, count);
    secondPass(out, count);
  }

  /** The steps of {@link #mix} before its second multiplication. */
  static long firstHalf(long z) {
    z = (z ^ (z >>> 30)) * FIRST_MULTIPLIER;
    return z ^ (z >>> 27);
  }

  /** The other steps of {@link #mix}. */
  static long secondHalf(long z) {
    z *= SECOND_MULTIPLIER;
    return z ^ (z >>> 31);
  }

  private static void firstPass(long[] words, long offset, long[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = firstHalf(words[i] + offset);
    }
  }

  private static void secondPass(long[] words, int count) {
    for (int i = 0; i < count; i++) {
      words[i] = secondHalf(words[i]);
    }
  }
}
