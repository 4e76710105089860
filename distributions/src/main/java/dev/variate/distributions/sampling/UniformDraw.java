package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Bits;
import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.JdkTuning;
import dev.variate.api.words.Words;

/** {@code lower + width * u}, with u from the word's top 53 bits. */
final class UniformDraw extends Draw {
  static final UniformDraw UNIT = new UniformDraw(0, 1);

  private static final long EIGHTH = 0x3fcL << Doubles.FRACTION_BITS;

  private final double lower;
  private final double width;

  private UniformDraw(double lower, double width) {
    this.lower = lower;
    this.width = width;
  }

  static Draw between(double a, double b) {
    if (!Double.isFinite(b - a)) {
      return UNIT.onto(a, b).within(a, Math.nextDown(b));
    }
    return new UniformDraw(a, width(a, b));
  }

  /** An ulp less than b - a if the greatest uniform would round up to b: cheaper than a clamp. */
  static double width(double a, double b) {
    double width = b - a;
    return a + width * Words.unit(-1) >= b ? Math.max(0, Math.nextDown(b) - a) : width;
  }

  @Override
  double maxMagnitude() {
    return Math.abs(lower) + width;
  }

  @Override
  public double sample(long word) {
    return lower + width * Words.unit(word);
  }

  @Override
  void block(long[] words, double[] values, int count, Scratch scratch) {
    fill(words, values, 0, count);
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    if (JdkTuning.VECTORISES_LONG_TO_DOUBLE || count < SHORTEST_BLOCK) {
      fillByConversion(words, out, offset, count);
    } else {
      fillByBits(words, out, offset, count);
    }
  }

  void fillByConversion(long[] words, double[] out, int offset, int count) {
    if (isUnit()) {
      convertPass(words, out, offset, count);
    } else if (Doubles.isNormal(width * 0x1p-53)) {
      convertPass(words, out, offset, count, lower, width * 0x1p-53);
    } else {
      for (int i = 0; i < count; i++) {
        out[offset + i] = sample(words[i]);
      }
    }
  }

  private boolean isUnit() {
    return lower == 0 && width == 1;
  }

  private static void convertPass(long[] words, double[] out, int offset, int count) {
    for (int i = 0; i < count; i++) {
      out[offset + i] = Words.unit(words[i]);
    }
  }

  private static void convertPass(
      long[] words, double[] out, int offset, int count, double lower, double step) {
    for (int i = 0; i < count; i++) {
      out[offset + i] = lower + step * (double) (words[i] >>> 11);
    }
  }

  /**
   * Avoids the conversion from long to double. Adding the 53 bits to those of 1/8 gives one of the
   * 2^53 doubles y in [1/8, 1/2), and {@link #unit(double)} maps those evenly onto [0, 1).
   */
  void fillByBits(long[] words, double[] out, int offset, int count) {
    try (Scratch scratch = Scratch.take()) {
      Bits bits = scratch.bits();
      countPass(words, bits.bytes(), count);
      bits.store(out, offset, count);
      if (isUnit()) {
        unitPass(out, offset, offset + count);
      } else {
        stretchPass(out, offset, offset + count, lower, width);
      }
    }
  }

  private static void countPass(long[] words, byte[] bytes, int count) {
    for (int i = 0; i < count; i++) {
      Bits.set(bytes, i, (words[i] >>> 11) + EIGHTH);
    }
  }

  /** 4y - 1/2 below 1/4 and 2y above, with every operation exact. */
  private static double unit(double y) {
    return ((y - 0.25) - Math.abs(y - 0.25)) + 2 * y;
  }

  private static void unitPass(double[] values, int from, int to) {
    for (int i = from; i < to; i++) {
      values[i] = unit(values[i]);
    }
  }

  private static void stretchPass(double[] values, int from, int to, double lower, double width) {
    for (int i = from; i < to; i++) {
      values[i] = lower + width * unit(values[i]);
    }
  }
}
