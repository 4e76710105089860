package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;

/**
 * Equally likely integers, as the integer part of a uniform times their count. Unlike the products
 * of {@link RangeDraw}, this one vectorises without AVX-512.
 */
public final class SmallRangeDraw extends Draw {
  /** Each probability is right to 2^-51, which up to this size is 2^-41 of it. */
  public static final long GREATEST_SIZE = 1024;

  private final double least;
  private final double size;

  /** The {@code size} numbers from {@code least} upward. */
  public SmallRangeDraw(long least, long size) {
    this.least = (double) least;
    this.size = (double) size;
  }

  @Override
  public double sample(long word) {
    return value(Doubles.oneToTwo(word), least, size);
  }

  /** The word's value with no draw built. */
  public static double sample(long word, long least, long size) {
    return value(Doubles.oneToTwo(word), (double) least, (double) size);
  }

  /** The uniform is at most 1 - 2^-52, so the product never rounds up to the size. */
  private static double value(double oneToTwo, double least, double size) {
    return least + Math.floor((oneToTwo - 1) * size);
  }

  @Override
  void block(long[] words, double[] values, int count, Scratch scratch) {
    Doubles.oneToTwo(words, values, count, scratch);
    pass(values, count, least, size);
  }

  private static void pass(double[] values, int count, double least, double size) {
    for (int i = 0; i < count; i++) {
      values[i] = value(values[i], least, size);
    }
  }
}
