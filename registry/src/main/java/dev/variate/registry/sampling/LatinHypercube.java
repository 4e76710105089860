package dev.variate.registry.sampling;

import dev.variate.api.words.DerivedWords;
import dev.variate.api.words.Words;
import java.util.function.IntUnaryOperator;

/**
 * Runs that visit the strata in a random order: McKay, Beckman and Conover (1979), "A comparison of
 * three methods for selecting values of input variables in the analysis of output from a computer
 * code".
 */
record LatinHypercube(Strata strata) implements Runs {
  /** A longer run's order is computed value by value, so it needs no memory and skips at once. */
  private static final int MAX_SHUFFLED = 1 << 16;

  private static final int ROUNDS = 6;

  @Override
  public long length() {
    return strata.n();
  }

  @Override
  public Run run(long key) {
    long orderKey = DerivedWords.part(key, 0);
    IntUnaryOperator order = strata.n() <= MAX_SHUFFLED ? shuffled(orderKey) : enciphered(orderKey);
    return (index, out, offset, count) -> {
      for (int i = 0; i < count; i++) {
        int at = (int) index + i;
        out[offset + i] = strata.word(order.applyAsInt(at), DerivedWords.side(key, at + 1L));
      }
    };
  }

  private IntUnaryOperator shuffled(long key) {
    int[] order = new int[strata.n()];
    for (int i = 1; i < order.length; i++) {
      int j = (int) Words.below(DerivedWords.side(key, i), i + 1L);
      order[i] = order[j];
      order[j] = i;
    }
    return i -> order[i];
  }

  /** A Feistel network with cycle walking: Black and Rogaway (2002). */
  private IntUnaryOperator enciphered(long key) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(strata.n() - 1);
    int lowBits = bits / 2;
    return i -> {
      long high = (long) i >>> lowBits;
      long low = i & ((1 << lowBits) - 1);
      do {
        for (long round = 0; round < ROUNDS; round += 2) {
          high ^= DerivedWords.side(key, (round << 32) + low) >>> (Long.SIZE - bits + lowBits);
          low ^= DerivedWords.side(key, ((round + 1) << 32) + high) >>> (Long.SIZE - lowBits);
        }
      } while (((high << lowBits) | low) >= strata.n());
      return (int) ((high << lowBits) | low);
    };
  }
}
