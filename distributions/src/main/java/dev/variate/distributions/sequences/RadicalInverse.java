package dev.variate.distributions.sequences;

import dev.variate.api.words.DerivedWords;
import dev.variate.api.words.Words;
import java.util.Arrays;
import java.util.BitSet;

/**
 * One coordinate of Halton's points. The scramble maps digit k of the index, d, to factor(k) d +
 * shift(k), both random: Matoušek (1998), "On the L2-discrepancy for anchored boxes".
 */
final class RadicalInverse implements CubeSequence.Coordinate {
  /** The first primes, one for each dimension there can be. */
  private static final int[] PRIMES = primesBelow(240_000);

  private final int base;
  private final int[] factors;
  private final int[] shifts;
  private final double least;

  RadicalInverse(int number, boolean scrambled, long word) {
    this.base = PRIMES[number];
    int digits = 0;
    for (long left = 1L << 53; left > 0; left /= base) {
      digits++;
    }
    this.factors = new int[digits];
    this.shifts = new int[digits];
    this.least = scrambled ? 0x1p-53 : 0;
    Arrays.setAll(factors, k -> scrambled ? 1 + below(word, 2 * k, base - 1) : 1);
    Arrays.setAll(shifts, k -> scrambled ? below(word, 2 * k + 1, base) : 0);
  }

  private static int[] primesBelow(int limit) {
    BitSet primes = new BitSet(limit);
    primes.set(2, limit);
    for (int p = 2; p * p < limit; p = primes.nextSetBit(p + 1)) {
      for (int multiple = p * p; multiple < limit; multiple += p) {
        primes.clear(multiple);
      }
    }
    return primes.stream().toArray();
  }

  private static int below(long word, int index, int bound) {
    return (int) Words.below(DerivedWords.part(word, index), bound);
  }

  /** Keeps the partial sums of Horner's rule, so a step redoes only the digits that it changes. */
  @Override
  public void fill(long index, double[] out, int offset, int stride, int count) {
    int[] digits = new int[factors.length];
    int[] mapped = shifts.clone();
    long left = index;
    for (int k = 0; left > 0; k++, left /= base) {
      digits[k] = (int) (left % base);
      mapped[k] = (int) (((long) factors[k] * digits[k] + shifts[k]) % base);
    }
    double[] sums = new double[digits.length + 1];
    int changed = digits.length;
    for (int i = 0; i < count; i++) {
      for (int k = changed - 1; k >= 0; k--) {
        sums[k] = (mapped[k] + sums[k + 1]) / base;
      }
      out[offset + i * stride] = Math.max(least, Math.min(sums[0], 1 - 0x1p-53));
      changed = increment(digits, mapped);
    }
  }

  /** Adds one to the index, and tells how many digits have changed. */
  private int increment(int[] digits, int[] mapped) {
    for (int k = 0; ; k++) {
      int next = mapped[k] + factors[k] - base;
      mapped[k] = next + ((next >> 31) & base);
      if (++digits[k] < base) {
        return k + 1;
      }
      digits[k] = 0;
    }
  }
}
