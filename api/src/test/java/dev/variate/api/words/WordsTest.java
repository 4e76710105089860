package dev.variate.api.words;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordsTest {
  private static final BigInteger RANGE = BigInteger.ONE.shiftLeft(64);

  /** Lemire's method in exact arithmetic. */
  private static long lemire(long first, long bound) {
    BigInteger n = BigInteger.valueOf(bound);
    for (long step = 0; ; step++) {
      long word = step == 0 ? first : DerivedWords.side(first, step);
      BigInteger product = BigInteger.valueOf(word).mod(RANGE).multiply(n);
      if (product.mod(RANGE).compareTo(RANGE.mod(n)) >= 0) {
        return product.shiftRight(64).longValueExact();
      }
    }
  }

  /** The shortcuts could only go wrong near the words at which the value changes. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 6, 1000, 65_537, (1 << 28) - 1, 1 << 28, Integer.MAX_VALUE})
  void boundedValuesAreExactNearEveryStep(int bound) {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 100; i++) {
      BigInteger value = BigInteger.valueOf(random.nextInt(bound));
      long step = value.shiftLeft(64).divide(BigInteger.valueOf(bound)).longValue();
      for (long offset : new long[] {0, 1, -1, 1L << 32, -1L << 32, random.nextLong()}) {
        long expected = lemire(step + offset, bound);
        assertEquals(expected, Words.below(step + offset, bound));
        assertEquals(expected, Words.below(step + offset, bound, bound));
        assertEquals(expected, Words.below(step + offset, bound, Integer.MAX_VALUE));
      }
    }
  }
}
