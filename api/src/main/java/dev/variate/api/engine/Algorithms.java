package dev.variate.api.engine;

import dev.variate.api.Algorithm;
import dev.variate.api.Sampler;
import dev.variate.api.words.Words;

/** Uses an algorithm's optional abilities, or the generic method where it lacks one. */
public final class Algorithms {
  private Algorithms() {}

  public static double nextDouble(Algorithm algorithm) {
    return algorithm instanceof Algorithm.OwnDoubles own
        ? own.nextDouble()
        : Words.unit(algorithm.nextLong());
  }

  public static void skip(Algorithm algorithm, long words) {
    if (algorithm instanceof Algorithm.Skippable skippable) {
      skippable.skip(words);
      return;
    }
    long[] block = new long[(int) Math.min(words, Sampler.BLOCK)];
    for (long left = words; left > 0; left -= block.length) {
      algorithm.fill(block, (int) Math.min(left, block.length));
    }
  }

  public static void skipDoubles(Algorithm algorithm, long count) {
    if (algorithm instanceof Algorithm.OwnDoubles own) {
      own.skipDoubles(count);
    } else {
      skip(algorithm, count);
    }
  }
}
