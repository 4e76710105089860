package dev.variate.registry.sampling;

import dev.variate.api.VectorDistribution.Points;
import dev.variate.api.VectorDistribution.Sequence;
import dev.variate.api.scratch.Scratch;
import java.util.Arrays;
import java.util.function.LongFunction;

/** Runs that are each a whole scrambled sequence. */
record QuasiRandom(long length, LongFunction<Run> runs) implements Runs {
  /** One coordinate of the sequence. */
  static QuasiRandom of(Sequence sequence, int dimension) {
    return new QuasiRandom(sequence.length(), key -> coordinate(sequence, key, dimension));
  }

  /** A correlated member's mix of coordinates. */
  static QuasiRandom of(Sequence sequence, CopulaMargin margin) {
    Loadings loadings = margin.loadings();
    long[] factors = loadings.factors();
    if (loadings.copula().isGaussian() && factors.length == 1 && loadings.weights()[0] > 0) {
      return of(sequence, (int) factors[0]);
    }
    CopulaMargin.Mixer mixer = margin.byInversion();
    return new QuasiRandom(
        sequence.length(),
        key -> {
          Run[] coordinates = new Run[factors.length + 1];
          Arrays.setAll(coordinates, k -> coordinate(sequence, key, (int) margin.source(k)));
          return (index, out, offset, count) ->
              mixer.fill(
                  (k, words) -> coordinates[k].fill(index, words, 0, count), out, offset, count);
        });
  }

  private static Run coordinate(Sequence sequence, long key, int dimension) {
    Points points = sequence.coordinate(key, dimension);
    return (index, out, offset, count) -> {
      try (Scratch scratch = Scratch.take()) {
        double[] values = scratch.first();
        points.fill(index, values, 0, count);
        for (int i = 0; i < count; i++) {
          out[offset + i] = (long) (values[i] * 0x1p52) << 12;
        }
      }
    };
  }

  @Override
  public Run run(long key) {
    return runs.apply(key);
  }
}
