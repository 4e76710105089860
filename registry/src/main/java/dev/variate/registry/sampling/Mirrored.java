package dev.variate.registry.sampling;

import dev.variate.api.scratch.Scratch;

/** Antithetic pairs: the complement of a word stands for exactly 1 - u. */
record Mirrored(Uniforms uniforms) implements Runs {
  @Override
  public long length() {
    return 2;
  }

  @Override
  public Run run(long key) {
    long[] word = new long[1];
    uniforms.fill(new long[] {key}, word, 1);
    return (index, out, offset, count) -> {
      for (int i = 0; i < count; i++) {
        out[offset + i] = word[0] ^ -(index + i);
      }
    };
  }

  @Override
  public void fill(long[] keys, long[] out, int count) {
    try (Scratch scratch = Scratch.take()) {
      long[] words = scratch.words();
      uniforms.fill(keys, words, count);
      for (int i = 0; i < count; i++) {
        out[2 * i] = words[i];
        out[2 * i + 1] = ~words[i];
      }
    }
  }
}
