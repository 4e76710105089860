package dev.variate.distributions.composed.laws;

import dev.variate.api.Sampler;
import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;

/**
 * The word chooses a part, which gets a derived word. A block is sorted by part, so that each fills
 * its own run of words and no branch depends on one choice. Bit sets do the sorting: in a counting
 * sort, each store would wait for the one before it.
 */
final class MixtureSampler implements Sampler {
  /** With fewer words than this for each part, sorting costs more than it saves. */
  private static final int SHORTEST_RUN = 8;

  /** The longs in a set of a block's places. */
  private static final int SET_LENGTH = BLOCK / Long.SIZE;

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
      long[] sets = scratch.inner().words();
      int digits = Integer.SIZE - Integer.numberOfLeadingZeros(parts.length - 1);
      for (int digit = 0; digit < digits; digit++) {
        markDigit(values, count, digit, sets);
      }
      long[] run = scratch.words();
      for (int part = 0; part < parts.length; part++) {
        markPart(part, digits, count, sets);
        int length = gather(sets, words, run);
        DerivedWords.parts(run, 0, run, length);
        parts[part].fill(run, values, 0, length);
        scatter(sets, values, out, offset);
      }
    }
  }

  /** Makes set 1 + digit: the places at which the chosen part's number has this binary digit. */
  private static void markDigit(double[] chosen, int count, int digit, long[] sets) {
    for (int from = 0; from < count; from += Long.SIZE) {
      long bits = 0;
      for (int i = Math.min(from + Long.SIZE, count) - 1; i >= from; i--) {
        // Adding 2^52 leaves a small integer in the low bits, which is quicker than a cast.
        bits = 2 * bits + (Double.doubleToRawLongBits(chosen[i] + 0x1p52) >>> digit & 1);
      }
      sets[(1 + digit) * SET_LENGTH + from / Long.SIZE] = bits;
    }
  }

  /** Makes set 0: the places that chose this part. */
  private static void markPart(int part, int digits, int count, long[] sets) {
    for (int k = 0; k < SET_LENGTH; k++) {
      int left = count - k * Long.SIZE;
      long bits = left >= Long.SIZE ? -1 : (1L << Math.max(left, 0)) - 1;
      for (int digit = 0; digit < digits; digit++) {
        bits &= sets[(1 + digit) * SET_LENGTH + k] ^ ((part >> digit & 1) - 1);
      }
      sets[k] = bits;
    }
  }

  private static int gather(long[] set, long[] words, long[] run) {
    int length = 0;
    for (int k = 0; k < SET_LENGTH; k++) {
      for (long bits = set[k]; bits != 0; bits &= bits - 1) {
        run[length++] = words[k * Long.SIZE + Long.numberOfTrailingZeros(bits)];
      }
    }
    return length;
  }

  private static void scatter(long[] set, double[] values, double[] out, int offset) {
    int next = 0;
    for (int k = 0; k < SET_LENGTH; k++) {
      for (long bits = set[k]; bits != 0; bits &= bits - 1) {
        out[offset + k * Long.SIZE + Long.numberOfTrailingZeros(bits)] = values[next++];
      }
    }
  }
}
