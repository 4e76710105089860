package dev.variate.registry.sampling;

/** A uniform word for each of the engine's: the same one, or a correlated member's. */
@FunctionalInterface
interface Uniforms {
  Uniforms UNCHANGED = (words, out, count) -> System.arraycopy(words, 0, out, 0, count);

  /** Writes those of the first words, at most a block, to another array. */
  void fill(long[] words, long[] out, int count);
}
