package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Bits;

/**
 * An index into a short list, by inversion: it counts the cumulative probabilities that the word
 * exceeds. Unlike a look-up in a table, that vectorises.
 */
public final class ShortListDraw extends IntegerDraw {
  /** Beyond this length a table is faster. */
  public static final int LONGEST = 13;

  private static final int PER_PASS = 4;

  /** The cumulative shares less 1. The greatest is repeated to make the length a multiple of 4. */
  private final long[] cumulative;

  /** For at least two shares, which add up to 2^62. */
  public ShortListDraw(long[] shares) {
    super(0);
    cumulative = new long[(shares.length + PER_PASS - 2) / PER_PASS * PER_PASS];
    long last = -1;
    for (int i = 0; i < cumulative.length; i++) {
      last += i < shares.length ? shares[i] : 0;
      cumulative[i] = last;
    }
  }

  @Override
  long biased(long word) {
    long biased = Doubles.TWO_TO_52;
    for (int k = 0; k < cumulative.length; k += PER_PASS) {
      biased +=
          passed(word, cumulative[k], cumulative[k + 1], cumulative[k + 2], cumulative[k + 3]);
    }
    return biased;
  }

  /** Written with subtractions, since JDK 25 often fails to vectorise the sum of the sign bits. */
  private static long passed(long word, long a, long b, long c, long d) {
    long x = word >>> 2;
    return -((a - x) >> 63) - ((b - x) >> 63) - ((c - x) >> 63) - ((d - x) >> 63);
  }

  @Override
  void biasedBlock(long[] words, byte[] bytes, int count) {
    firstPass(words, bytes, count, cumulative[0], cumulative[1], cumulative[2], cumulative[3]);
    for (int k = PER_PASS; k < cumulative.length; k += PER_PASS) {
      laterPass(
          words,
          bytes,
          count,
          cumulative[k],
          cumulative[k + 1],
          cumulative[k + 2],
          cumulative[k + 3]);
    }
  }

  private static void firstPass(
      long[] words, byte[] bytes, int count, long a, long b, long c, long d) {
    for (int i = 0; i < count; i++) {
      Bits.set(bytes, i, Doubles.TWO_TO_52 | passed(words[i], a, b, c, d));
    }
  }

  private static void laterPass(
      long[] words, byte[] bytes, int count, long a, long b, long c, long d) {
    for (int i = 0; i < count; i++) {
      Bits.set(bytes, i, Bits.get(bytes, i) + passed(words[i], a, b, c, d));
    }
  }
}
