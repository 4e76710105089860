package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;
import dev.variate.api.words.Words;
import java.util.Arrays;

/**
 * The sum of n uniforms: added up for a small n, and in constant time for a large one.
 *
 * <p>The first term has 53 bits. It smooths out the others' grid, so they need only 32 bits each,
 * two to a word: at the midpoints of their cells, each shifts the cdf by less than 2^-64.
 */
public final class UniformSumDraw extends Draw {
  private final int n;

  private UniformSumDraw(int n) {
    this.n = n;
  }

  /** The sum, on [0, n]. */
  public static Draw sum(long n) {
    return over(n, 1);
  }

  /** The word's value under {@link #sum(long)}, with no draw built. */
  public static double sum(long word, long n) {
    return over(word, n, 1);
  }

  /** The mean, on [0, 1]. */
  public static Draw mean(long n) {
    return over(n, (double) n);
  }

  /** The word's value under {@link #mean(long)}, with no draw built. */
  public static double mean(long word, long n) {
    return over(word, n, (double) n);
  }

  private static Draw over(long n, double divisor) {
    if (n == 1) {
      return unit();
    }
    if (n == 2) {
      return TriangularDraw.of(0, 2 / divisor, 1 / divisor);
    }

    return n < LargeUniformSum.LEAST
        ? new UniformSumDraw((int) n).times(0x1p-53 / divisor)
        : new LargeUniformSum((double) n)
            .scaled(0.5 * (double) n / divisor, Math.sqrt((double) n / 12) / divisor);
  }

  private static double over(long word, long n, double divisor) {
    if (n <= 2) {
      return n == 1 ? Words.unit(word) : TriangularDraw.sample(word, 0, 2 / divisor, 1 / divisor);
    }
    if (n < LargeUniformSum.LEAST) {
      return 0x1p-53 / divisor * units(word, (int) n);
    }
    double z = new LargeUniformSum((double) n).sample(word);
    return 0.5 * (double) n / divisor + Math.sqrt((double) n / 12) / divisor * z;
  }

  @Override
  int lanes() {
    return n / 2 + 1;
  }

  @Override
  public double sample(long word) {
    return units(word, n);
  }

  /** The sum in units of 2^-53, which as a long is exact. */
  private static double units(long word, int n) {
    long cells = n % 2 == 0 ? DerivedWords.lane(word, n / 2) >>> 32 : 0;
    for (int lane = 1; 2 * lane < n; lane++) {
      cells += halves(DerivedWords.lane(word, lane));
    }
    return (double) total(word, cells, n);
  }

  private static long halves(long word) {
    return (word >>> 32) + (word & 0xffffffffL);
  }

  private static long total(long word, long cells, long n) {
    return (word >>> 11) + (cells << 21) + ((n - 1) << 20);
  }

  @Override
  void block(long[] words, double[] values, int count, Scratch scratch) {
    long[] sums = scratch.words();
    if (n % 2 == 0) {
      singlePass(words, n / 2, sums, count);
    } else {
      Arrays.fill(sums, 0, count, 0);
    }
    for (int lane = 1; 2 * lane < n; lane++) {
      pairPass(words, lane, sums, count);
    }
    totalPass(words, sums, count, n);
    convertPass(sums, values, count);
  }

  private static void singlePass(long[] words, long lane, long[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] = DerivedWords.lane(words[i], lane) >>> 32;
    }
  }

  private static void pairPass(long[] words, long lane, long[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] += halves(DerivedWords.lane(words[i], lane));
    }
  }

  private static void totalPass(long[] words, long[] sums, int count, long n) {
    for (int i = 0; i < count; i++) {
      sums[i] = total(words[i], sums[i], n);
    }
  }

  private static void convertPass(long[] sums, double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = (double) sums[i];
    }
  }
}
