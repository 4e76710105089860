package dev.variate.distributions.sampling;

import dev.variate.api.words.SplitMix;

/** The sum of n uniforms: added up for a small n, and in constant time for a large one. */
public final class UniformSumDraw extends Draw {
  private final int n;

  private UniformSumDraw(int n) {
    this.n = n;
  }

  /** The sum, on [0, n]. */
  public static Draw sum(long n) {
    return over(n, 1);
  }

  /** The mean, on [0, 1]. */
  public static Draw mean(long n) {
    return over(n, (double) n);
  }

  private static Draw over(long n, double divisor) {
    if (n == 1) {
      return unit();
    }
    return n < LargeUniformSum.LEAST
        ? new UniformSumDraw((int) n).times(0x1p-53 / divisor)
        : new LargeUniformSum((double) n)
            .scaled(0.5 * (double) n / divisor, Math.sqrt((double) n / 12) / divisor);
  }

  @Override
  int lanes() {
    return n;
  }

  /** The sum in units of 2^-53, which as a long is exact. */
  @Override
  public double sample(long word) {
    long sum = word >>> 11;
    for (int lane = 1; lane < n; lane++) {
      sum += Lanes.of(word, lane) >>> 11;
    }
    return (double) sum;
  }

  @Override
  void block(long[] words, double[] values, int count, Scratch scratch) {
    long[] sums = scratch.words();
    startPass(words, sums, count);
    for (int lane = 1; lane < n; lane++) {
      addPass(words, Lanes.offset(lane), sums, count);
    }
    convertPass(sums, values, count);
  }

  private static void startPass(long[] words, long[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] = words[i] >>> 11;
    }
  }

  private static void addPass(long[] words, long offset, long[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] += SplitMix.mix(words[i] + offset) >>> 11;
    }
  }

  private static void convertPass(long[] sums, double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = (double) sums[i];
    }
  }
}
