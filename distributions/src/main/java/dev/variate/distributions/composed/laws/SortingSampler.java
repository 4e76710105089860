package dev.variate.distributions.composed.laws;

import dev.variate.api.Sampler;
import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;
import java.util.Arrays;

/** The k-th smallest of n values, each from a derived word of its own. */
record SortingSampler(Sampler source, int k, int n) implements Sampler {
  @Override
  public double sample(long word) {
    double[] values = new double[n];
    Arrays.setAll(values, j -> source.sample(DerivedWords.part(word, j)));
    Arrays.sort(values);
    return values[k - 1];
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    if (n > BLOCK) {
      Sampler.super.fill(words, out, offset, count);
      return;
    }
    try (Scratch scratch = Scratch.take()) {
      long[] derived = scratch.words();
      double[] values = scratch.first();
      for (int done = 0; done < count; done += BLOCK / n) {
        int groups = Math.min(count - done, BLOCK / n);
        for (int i = 0; i < groups; i++) {
          for (int j = 0; j < n; j++) {
            derived[i * n + j] = DerivedWords.part(words[done + i], j);
          }
        }
        source.fill(derived, values, 0, groups * n);
        for (int i = 0; i < groups; i++) {
          Arrays.sort(values, i * n, i * n + n);
          out[offset + done + i] = values[i * n + k - 1];
        }
      }
    }
  }
}
