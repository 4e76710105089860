package dev.variate.distributions.everyday;

import dev.variate.api.Engine;
import dev.variate.api.words.Words;
import java.util.stream.IntStream;

/** Integer ranges that include both ends, and the checks on ranges and counts. */
final class Ranges {
  private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  private Ranges() {}

  /** An unbiased draw that takes one word, whatever the range. */
  static long draw(Engine engine, long min, long max) {
    long word = engine.nextLong();
    long width = max - min + 1;
    return min + (width == 0 ? word : Words.below(word, width));
  }

  static int[] all(int min, int max) {
    check("min", min, "max", max);
    if ((long) max - min >= MAX_ARRAY) {
      throw new IllegalArgumentException(
          "the integers from " + min + " to " + max + " do not fit an array; use uniqueRange");
    }
    return IntStream.rangeClosed(min, max).toArray();
  }

  static void check(String minName, long min, String maxName, long max) {
    if (min > max) {
      throw new IllegalArgumentException(
          maxName + " must be at least " + minName + " (" + min + "), but is " + max);
    }
  }

  static void checkCount(String name, long count) {
    if (count < 0) {
      throw new IllegalArgumentException(name + " must be 0 or more, but is " + count);
    }
  }

  static void checkAvailable(int k, long available, String what) {
    checkCount("k", k);
    if (k > available) {
      throw new IllegalArgumentException(
          "k must be at most the number of " + what + " (" + available + "), but is " + k);
    }
  }
}
