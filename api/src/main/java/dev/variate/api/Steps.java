package dev.variate.api;

import dev.variate.api.words.Words;

/** Uses an algorithm's optional abilities, with the plain way where it lacks one. */
final class Steps {
  private Steps() {}

  static double nextDouble(Algorithm algorithm) {
    return algorithm instanceof Algorithm.OwnDoubles own
        ? own.nextDouble()
        : Words.unit(algorithm.nextLong());
  }

  static void skip(Algorithm algorithm, long words) {
    if (algorithm instanceof Algorithm.Skippable skippable) {
      skippable.skip(words);
      return;
    }
    long[] block = new long[(int) Math.min(words, Sampler.BLOCK)];
    for (long left = words; left > 0; left -= block.length) {
      algorithm.fill(block, (int) Math.min(left, block.length));
    }
  }

  static void skipDoubles(Algorithm algorithm, long count) {
    if (algorithm instanceof Algorithm.OwnDoubles own) {
      own.skipDoubles(count);
    } else {
      skip(algorithm, count);
    }
  }
}
