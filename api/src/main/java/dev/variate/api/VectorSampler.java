package dev.variate.api;

/**
 * A distribution's vectors, each as a pure function of one uniform 64-bit word. Further randomness
 * comes from the word's {@link SideStream}. A sampler is safe to share among threads, and gives the
 * same bits on every JDK and processor.
 */
@FunctionalInterface
public interface VectorSampler {
  /**
   * Writes the vectors of the first {@code count} words row by row, from {@code out[offset]} on.
   * The count is at most {@link Sampler#BLOCK}, and the words are left as they are.
   */
  void fill(long[] words, double[] out, int offset, int count);
}
