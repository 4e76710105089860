package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Bits;
import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;
import dev.variate.api.words.JdkTuning;

/** The layout of a double. */
final class Doubles {
  static final int FRACTION_BITS = 52;
  static final long ONE = 0x3ffL << FRACTION_BITS;

  /** The bits of 2^52. With an integer n below 2^52 added to them, they are those of 2^52 + n. */
  static final long TWO_TO_52 = 0x433L << FRACTION_BITS;

  /** Subtracting this from {@link #oneToTwo} gives a uniform in (0, 1), symmetric about 1/2. */
  static final double NEARLY_ONE = 1 - 0x1p-53;

  private Doubles() {}

  /** The word's top 52 bits as a double in [1, 2). */
  static double oneToTwo(long word) {
    return Double.longBitsToDouble(word >>> 12 | ONE);
  }

  /** {@link #oneToTwo(long)} of each word. */
  static void oneToTwo(long[] words, double[] values, int count, Scratch scratch) {
    fractionPass(words, scratch.bits().bytes(), count);
    scratch.bits().store(values, 0, count);
  }

  /** {@link #oneToTwo(long)} of lane 1 of each word. */
  static void oneToTwoOfLane(long[] words, double[] values, int count, Scratch scratch) {
    byte[] bytes = scratch.bits().bytes();
    if (JdkTuning.mixesInTwoPasses(count)) {
      firstLanePass(words, bytes, count);
      secondLanePass(bytes, count);
    } else {
      lanePass(words, bytes, count);
    }
    scratch.bits().store(values, 0, count);
  }

  private static void fractionPass(long[] words, byte[] bytes, int count) {
    for (int i = 0; i < count; i++) {
      Bits.set(bytes, i, words[i] >>> 12 | ONE);
    }
  }

  private static void lanePass(long[] words, byte[] bytes, int count) {
    for (int i = 0; i < count; i++) {
      Bits.set(bytes, i, DerivedWords.lane(words[i], 1) >>> 12 | ONE);
    }
  }

  private static void firstLanePass(long[] words, byte[] bytes, int count) {
    for (int i = 0; i < count; i++) {
      Bits.set(bytes, i, DerivedWords.startLane(words[i], 1));
    }
  }

  private static void secondLanePass(byte[] bytes, int count) {
    for (int i = 0; i < count; i++) {
      Bits.set(bytes, i, DerivedWords.finishLane(Bits.get(bytes, i)) >>> 12 | ONE);
    }
  }

  /** Whether x is neither zero, subnormal, infinite nor NaN. */
  static boolean isNormal(double x) {
    return Math.abs(x) >= Double.MIN_NORMAL && Math.abs(x) <= Double.MAX_VALUE;
  }
}
