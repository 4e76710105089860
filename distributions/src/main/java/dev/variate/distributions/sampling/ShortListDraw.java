package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Bits;

/**
 * An index into a short list, by counting the running totals of its shares that the word has
 * reached. Unlike a look-up in a table, that vectorises.
 */
public final class ShortListDraw extends CountedDraw {
  /** Beyond this length a table is faster. */
  public static final int LONGEST = 13;

  private static final int PER_PASS = 4;

  /** The last of the 2^62 positions in each share; then, to fill a pass, the very last again. */
  private final long[] lasts;

  /** For at least two shares, which add up to 2^62. */
  public ShortListDraw(long[] shares) {
    super(0);
    lasts = new long[(shares.length + PER_PASS - 2) / PER_PASS * PER_PASS];
    long last = -1;
    for (int i = 0; i < lasts.length; i++) {
      last += i < shares.length ? shares[i] : 0;
      lasts[i] = last;
    }
  }

  @Override
  long counter(long word) {
    long counter = Doubles.COUNTER;
    for (int k = 0; k < lasts.length; k += PER_PASS) {
      counter += passed(word, lasts[k], lasts[k + 1], lasts[k + 2], lasts[k + 3]);
    }
    return counter;
  }

  /** Written with subtractions, since JDK 25 often fails to vectorise the sum of the sign bits. */
  private static long passed(long word, long a, long b, long c, long d) {
    long x = word >>> 2;
    return -((a - x) >> 63) - ((b - x) >> 63) - ((c - x) >> 63) - ((d - x) >> 63);
  }

  @Override
  void counters(long[] words, byte[] bytes, int count) {
    firstPass(words, bytes, count, lasts[0], lasts[1], lasts[2], lasts[3]);
    for (int k = PER_PASS; k < lasts.length; k += PER_PASS) {
      laterPass(words, bytes, count, lasts[k], lasts[k + 1], lasts[k + 2], lasts[k + 3]);
    }
  }

  private static void firstPass(
      long[] words, byte[] bytes, int count, long a, long b, long c, long d) {
    for (int i = 0; i < count; i++) {
      Bits.set(bytes, i, Doubles.COUNTER | passed(words[i], a, b, c, d));
    }
  }

  private static void laterPass(
      long[] words, byte[] bytes, int count, long a, long b, long c, long d) {
    for (int i = 0; i < count; i++) {
      Bits.set(bytes, i, Bits.get(bytes, i) + passed(words[i], a, b, c, d));
    }
  }
}
