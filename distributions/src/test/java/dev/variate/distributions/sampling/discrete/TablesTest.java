package dev.variate.distributions.sampling.discrete;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Distribution;
import dev.variate.api.Sampler;
import dev.variate.distributions.Binomial;
import dev.variate.distributions.Poisson;
import dev.variate.distributions.numerics.counting.MassRatio;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** A table is only a cache: it gives the values of the method without it, at every word. */
class TablesTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void inversionAgreesWithItsTable() {
    for (double mean : new double[] {1e-9, 0.5, 7, 300}) {
      assertAgrees(inversion(new Poisson(mean), MassRatio.poisson(mean)));
    }
    assertAgrees(inversion(new Binomial(1, 0.5), MassRatio.binomial(1, 0.5)));
    assertAgrees(inversion(new Binomial(40, 0.99), MassRatio.binomial(40, 0.99)));
  }

  @Test
  void aliasSweepAgreesWithItsTable() {
    assertAgrees(new AliasSweep(new double[] {0.5, 0.5}));
    assertAgrees(new AliasSweep(new double[] {0, 0.25, 0, 0.75, 0}));
    assertAgrees(new AliasSweep(probabilities(37)));
    AliasSweep large = new AliasSweep(probabilities(1500));
    assertAgrees(large, large.tabulate(), random.longs(2000).toArray());
  }

  @Test
  void rejectionInversionAgreesWithItsTable() {
    assertAgrees(new RejectionInversion(10, 0));
    assertAgrees(new RejectionInversion(300, 1));
    assertAgrees(new RejectionInversion(1e9, 2.5));
    assertAgrees(new RejectionInversion(0x1p53, 0.9));
  }

  @Test
  void wideRangesAgreeWithTheirBlocks() {
    for (long size : new long[] {6, 1000, (1L << 52) - 3, (1L << 54) + 1}) {
      RangeSampler range = new RangeSampler(-(1L << 53), size);
      long stretch = Long.divideUnsigned(-1, size);
      long[] nearEnds = LongStream.range(0, 4000).map(i -> i / 40 * stretch + i % 40 - 5).toArray();
      assertAgrees(range, range, nearEnds);
      assertAgrees(range, range, random.longs(50_000).toArray());
    }
  }

  @Test
  void aliasTablesGiveEachIndexItsShareOfTheWords() {
    for (int size : new int[] {2, 5, 64, 1500}) {
      double[] probabilities = probabilities(size);
      Sampler table = new AliasSweep(probabilities).tabulate();
      double[] shares = new double[size];
      for (long cell = 0; cell < 2048; cell++) {
        // So fine a cell holds at most two values.
        long first = cell << 53;
        long last = first + (1L << 53) - 1;
        double split = (double) (lastLike(table, first, last) - first + 1) * 0x1p-64;
        shares[(int) table.sample(first)] += split;
        shares[(int) table.sample(last)] += 0x1p-11 - split;
      }
      for (int i = 0; i < size; i++) {
        assertEquals(probabilities[i], shares[i], probabilities[i] == 0 ? 0 : 1e-14);
      }
    }
  }

  @Test
  void wordsBeyondTheTableGiveTheTailsTheirMass() {
    Poisson law = new Poisson(50);
    Sampler table = inversion(law, MassRatio.poisson(50)).tabulate();
    // The last 2^-28 of all words, evenly spaced, hold everything rarer than about 2^-32.
    int draws = 400_000;
    int[] counts = new int[200];
    for (long i = 0; i < draws; i++) {
      counts[(int) table.sample(-1 - i * ((1L << 36) / draws))]++;
    }
    for (int k = 102; k < 115; k++) {
      double expected = law.pdf(k) * 0x1p28 * draws;
      assertEquals(expected, counts[k], 5 * Math.sqrt(expected) + 1, "at " + k);
    }
  }

  @Test
  void noTableIsBuiltForAFewValuesAndEqualSamplersShareOne() {
    int[] built = {0};
    class Counting implements Tabulable {
      @Override
      public double sample(long word) {
        return 0;
      }

      @Override
      public Sampler tabulate() {
        built[0]++;
        return this;
      }

      @Override
      public double[] key() {
        return new double[] {1};
      }
    }
    Sampler first = new LazyTable(new Counting());
    first.fill(new long[10], new double[10], 0, 10);
    assertEquals(0, built[0]);
    first.fill(new long[1000], new double[1000], 0, 1000);
    new LazyTable(new Counting()).fill(new long[1000], new double[1000], 0, 1000);
    assertEquals(1, built[0]);
  }

  private static Tabulable inversion(Distribution law, MassRatio ratio) {
    return new OutwardInversion(ratio, 0, law.mode(), law.pdf(law.mode()));
  }

  private double[] probabilities(int size) {
    double[] weights = random.doubles(size).map(u -> u * u * u).toArray();
    if (size > 2) {
      weights[0] = 0;
    }
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }

  /** Tries random words, both ends of cells, and both sides of places where the value changes. */
  private void assertAgrees(Tabulable method) {
    LongStream.Builder words = LongStream.builder();
    random.longs(5000).forEach(words::add);
    for (long cell = 0; cell < 1 << 13; cell++) {
      long first = cell << 51;
      long last = first + (1L << 51) - 1;
      words.add(first).add(last);
      if (method.sample(first) != method.sample(last)) {
        long change = lastLike(method, first, last);
        words.add(change).add(change + 1);
      }
    }
    assertAgrees(method, method.tabulate(), words.build().toArray());
  }

  private static void assertAgrees(Sampler method, Sampler table, long[] words) {
    for (int from = 0; from < words.length; from += 1000) {
      long[] block = Arrays.copyOfRange(words, from, Math.min(words.length, from + 1000));
      int offset = from % 3;
      double[] out = new double[offset + block.length];
      table.fill(block, out, offset, block.length);
      for (int i = 0; i < block.length; i++) {
        long word = block[i];
        double expected = method.sample(word);
        assertTrue(expected == table.sample(word) && expected == out[offset + i], () -> "" + word);
      }
    }
  }

  /** By bisection, the last word of the stretch that shares the first one's value. */
  private static long lastLike(Sampler sampler, long first, long last) {
    long low = first;
    long high = last;
    while (low < high) {
      long middle = high - (high - low) / 2;
      if (sampler.sample(middle) == sampler.sample(first)) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
