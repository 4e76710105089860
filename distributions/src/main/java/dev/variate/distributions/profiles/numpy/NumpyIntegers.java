package dev.variate.distributions.profiles.numpy;

import dev.variate.api.Engine;
import dev.variate.api.words.Words;
import dev.variate.distributions.profiles.method.Rounds;

/**
 * NumPy's two ways to an integer from 0 to a top, both included. The top is unsigned, and one below
 * 2^32 takes 32-bit draws.
 */
public final class NumpyIntegers {
  private static final long LOW_HALF = 0xffff_ffffL;

  private NumpyIntegers() {}

  /** Lemire, "Fast random integer generation in an interval" (2019). The top is below 2^64 - 1. */
  public static long lemire(Engine engine, long top) {
    if (top == 0) {
      return 0;
    }
    long size = top + 1;
    return isNarrow(top) ? lemire32(engine, size) : lemire64(engine, size);
  }

  private static long lemire32(Engine engine, long size) {
    for (int round = 0; ; round = Rounds.after(round)) {
      long product = (engine.nextInt() & LOW_HALF) * size;
      long low = product & LOW_HALF;
      if (low >= size || low >= (1L << 32) % size) {
        return product >>> 32;
      }
    }
  }

  private static long lemire64(Engine engine, long size) {
    for (int round = 0; ; round = Rounds.after(round)) {
      long word = engine.nextLong();
      long low = word * size;
      if (Long.compareUnsigned(low, size) >= 0
          || Long.compareUnsigned(low, Long.remainderUnsigned(-size, size)) >= 0) {
        return Words.multiplyHigh(word, size);
      }
    }
  }

  /** Masks a draw down to the top's bit length, until it is not above the top. */
  public static long masked(Engine engine, long top) {
    if (top == 0) {
      return 0;
    }
    long mask = -1L >>> Long.numberOfLeadingZeros(top);
    for (int round = 0; ; round = Rounds.after(round)) {
      long value = (isNarrow(top) ? engine.nextInt() : engine.nextLong()) & mask;
      if (Long.compareUnsigned(value, top) <= 0) {
        return value;
      }
    }
  }

  private static boolean isNarrow(long top) {
    return top >>> 32 == 0;
  }
}
