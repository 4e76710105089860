package dev.variate.distributions.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.variate.api.Sampler;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Each value begins at the right word, singly and in blocks. */
class IntegerDrawTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void aRangeSplitsTheWordsEvenly() {
    for (long size : new long[] {2, 3, 100, (1L << 31) + 1, (1L << 32) - 1, 1L << 32}) {
      for (long least : new long[] {-(1L << 53), -1, (1L << 53) - size}) {
        Sampler range = new RangeDraw(least, size);
        assertValue(least, range, 0);
        assertValue(least + size - 1, range, -1);
        for (long k : random.longs(50, 1, size).toArray()) {
          BigInteger scaled = BigInteger.valueOf(k).shiftLeft(64).subtract(BigInteger.ONE);
          long last = scaled.divide(BigInteger.valueOf(size)).longValue();
          assertValue(least + k - 1, range, last);
          assertValue(least + k, range, last + 1);
        }
      }
    }
  }

  @Test
  void aSmallRangeSplitsThemToWithinOneStepOfItsUniform() {
    for (long size = 2; size <= SmallRangeDraw.GREATEST_SIZE; size++) {
      Sampler range = new SmallRangeDraw(-1, size);
      assertValue(-1, range, 0);
      assertValue(size - 2, range, -1);
      long k = random.nextLong(1, size);
      long step = (k << 52) / size;
      assertValue(k - 2, range, (step << 12) - 1);
      assertValue(k - 1, range, (step + 1) << 12);
    }
  }

  @Test
  void aShortListGivesEachIndexItsShareAndNoneToAZero() {
    for (int length = 2; length <= ShortListDraw.LONGEST; length++) {
      for (int zero = -1; zero < length; zero++) {
        long[] shares = random.longs(length, 1, 1L << 58).toArray();
        if (zero >= 0) {
          shares[zero] = 0;
        }
        shares[(zero + 1) % length] += (1L << 62) - LongStream.of(shares).sum();
        Sampler list = new ShortListDraw(shares);
        long first = 0;
        for (int i = 0; i < length; i++) {
          if (shares[i] > 0) {
            assertValue(i, list, first);
            first += 4 * shares[i];
            assertValue(i, list, first - 1);
          }
        }
      }
    }
  }

  private static void assertValue(long expected, Sampler sampler, long word) {
    long[] words = new long[40];
    Arrays.fill(words, word);
    double[] out = new double[43];
    sampler.fill(words, out, 3, 40);
    for (double value : new double[] {sampler.sample(word), out[3], out[42]}) {
      assertEquals((double) expected, value);
    }
  }
}
