package dev.variate.api;

/**
 * A distribution's values as a pure function of one uniform 64-bit word. A sampler is safe to share
 * among threads, and gives the same bits on every JDK and processor.
 */
@FunctionalInterface
public interface Sampler {
  /** The most words in one call of {@link #fill}. */
  int BLOCK = 1024;

  /** The value of this word. Further randomness comes from the word's {@link SideStream}. */
  double sample(long word);

  /**
   * Sets {@code out[offset + i]} to exactly {@code sample(words[i])} for each {@code i} below
   * {@code count}, which is at most {@link #BLOCK}. The words are left as they are.
   */
  default void fill(long[] words, double[] out, int offset, int count) {
    for (int i = 0; i < count; i++) {
      out[offset + i] = sample(words[i]);
    }
  }
}
