package dev.variate.registry.sampling;

import dev.variate.api.Sampler;
import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;
import java.util.Arrays;

/**
 * A correlated member's Latin hypercube. It draws n rows of the copula, and each goes to the
 * stratum of its rank: Stein (1987), "Large sample properties of simulations using Latin hypercube
 * sampling". A second row places it within the stratum, so short runs stay correlated too.
 */
record RankedHypercube(Strata strata, Uniforms uniforms) implements Runs {
  /** A run is sorted in memory, with each row's index in the low bits of its word. */
  private static final int MAX_STRATA = 1 << 24;

  RankedHypercube {
    if (strata.n() > MAX_STRATA) {
      throw new IllegalArgumentException(
          "with correlation, latin-hypercube takes at most %s strata, but n is %s"
              .formatted(MAX_STRATA, strata.n()));
    }
  }

  @Override
  public long length() {
    return strata.n();
  }

  @Override
  public Run run(long key) {
    int[] ranks = ranks(DerivedWords.part(key, 0));
    return (index, out, offset, count) -> {
      try (Scratch scratch = Scratch.take()) {
        long[] within = rows(key, index, count, scratch);
        for (int i = 0; i < count; i++) {
          out[offset + i] = strata.word(ranks[(int) index + i], within[i]);
        }
      }
    };
  }

  private int[] ranks(long key) {
    long[] sorted = new long[strata.n()];
    try (Scratch scratch = Scratch.take()) {
      for (int at = 0; at < sorted.length; at += Sampler.BLOCK) {
        int count = Math.min(Sampler.BLOCK, sorted.length - at);
        long[] words = rows(key, at, count, scratch);
        for (int i = 0; i < count; i++) {
          sorted[at + i] = ((words[i] ^ Long.MIN_VALUE) & -MAX_STRATA) | (at + i);
        }
      }
    }
    Arrays.sort(sorted);
    int[] ranks = new int[sorted.length];
    for (int rank = 0; rank < ranks.length; rank++) {
      ranks[(int) sorted[rank] & (MAX_STRATA - 1)] = rank;
    }
    return ranks;
  }

  private long[] rows(long key, long index, int count, Scratch scratch) {
    long[] keys = scratch.words();
    for (int i = 0; i < count; i++) {
      keys[i] = DerivedWords.side(key, index + i + 1);
    }
    long[] words = scratch.inner().words();
    uniforms.fill(keys, words, count);
    return words;
  }
}
