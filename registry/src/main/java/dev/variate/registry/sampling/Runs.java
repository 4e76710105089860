package dev.variate.registry.sampling;

import dev.variate.api.Sampler;

/**
 * Uniform words that come in runs of one length, such as antithetic pairs. A run takes one word
 * from the engine, its key, and is a pure function of that. Runs are safe to share among threads.
 */
public interface Runs {
  /** The words in a run. */
  long length();

  /** The run of this key. */
  Run run(long key);

  /**
   * Writes the whole runs of the first keys, which together are at most a {@link Sampler#BLOCK}.
   */
  default void fill(long[] keys, long[] out, int count) {
    int length = (int) length();
    for (int i = 0; i < count; i++) {
      run(keys[i]).fill(0, out, i * length, length);
    }
  }

  /** One run. */
  @FunctionalInterface
  interface Run {
    /** Writes its words from this index on, at most a {@link Sampler#BLOCK} of them. */
    void fill(long index, long[] out, int offset, int count);
  }
}
