package dev.variate.distributions.composed.laws;

import dev.variate.api.Sampler;
import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;
import java.util.Arrays;

/**
 * The word chooses a part, which gets a derived word. A block is sorted by part, so that each fills
 * its own run of words and no branch depends on the choice.
 */
final class MixtureSampler implements Sampler {
  /** With fewer words than this for each part, sorting costs more than it saves. */
  private static final int SHORTEST_RUN = 8;

  private final Sampler choice;
  private final Sampler[] parts;

  MixtureSampler(Sampler choice, Sampler[] parts) {
    this.choice = choice;
    this.parts = parts;
  }

  @Override
  public double sample(long word) {
    return parts[(int) choice.sample(word)].sample(DerivedWords.part(word, 0));
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    if (count < SHORTEST_RUN * parts.length) {
      Sampler.super.fill(words, out, offset, count);
      return;
    }
    try (Scratch scratch = Scratch.take()) {
      double[] values = scratch.first();
      choice.fill(words, values, 0, count);
      int[] places = scratch.indexes();
      int[] ends = scratch.inner().indexes();
      sort(values, count, places, ends);
      long[] run = scratch.words();
      for (int part = 0, from = 0; part < parts.length; from = ends[part++]) {
        int length = ends[part] - from;
        gather(words, places, from, length, run);
        DerivedWords.parts(run, 0, run, length);
        parts[part].fill(run, values, 0, length);
        scatter(values, places, from, length, out, offset);
      }
    }
  }

  /** Lists the places in the block part by part, and where each part's run ends. */
  private void sort(double[] chosen, int count, int[] places, int[] ends) {
    Arrays.fill(ends, 0, parts.length + 1, 0);
    for (int i = 0; i < count; i++) {
      ends[index(chosen[i]) + 1]++;
    }
    for (int part = 1; part < parts.length; part++) {
      ends[part] += ends[part - 1];
    }
    for (int i = 0; i < count; i++) {
      places[ends[index(chosen[i])]++] = i;
    }
  }

  /** A small integer's bits, which are quicker to get than by a cast. */
  private static int index(double integer) {
    return (int) Double.doubleToRawLongBits(integer + 0x1p52);
  }

  private static void gather(long[] words, int[] places, int from, int length, long[] run) {
    for (int i = 0; i < length; i++) {
      run[i] = words[places[from + i]];
    }
  }

  private static void scatter(
      double[] values, int[] places, int from, int length, double[] out, int offset) {
    for (int i = 0; i < length; i++) {
      out[offset + places[from + i]] = values[i];
    }
  }
}
