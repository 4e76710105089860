package dev.variate.registry.sampling;

import dev.variate.api.Distribution;
import dev.variate.api.Sampler;
import dev.variate.api.numerics.InversionTable;
import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One member's coordinate of a Gaussian or t copula. */
final class CopulaMargin {
  private final Loadings loadings;
  private final Distribution normal;
  private final Distribution score;
  private final @Nullable Distribution chiSquare;

  /** A block's words for each {@link #source}. */
  @FunctionalInterface
  interface Sources {
    void fill(int k, long[] words);
  }

  /** Makes a block of the member's uniform words from independent ones. */
  @FunctionalInterface
  interface Mixer {
    void fill(Sources sources, long[] out, int offset, int count);
  }

  CopulaMargin(Loadings loadings, BuiltInLaws laws) {
    SetCopula copula = loadings.copula();
    this.loadings = loadings;
    this.normal = laws.distribution("normal", 0, 1);
    this.score = copula.isGaussian() ? normal : laws.distribution("t", copula.v());
    this.chiSquare = copula.isGaussian() ? null : laws.distribution("chi-square", copula.v());
  }

  Loadings loadings() {
    return loadings;
  }

  /** The number of factor k, or after the last one that of the divisor. */
  long source(int k) {
    return k < loadings.factors().length ? loadings.factors()[k] : loadings.divisor();
  }

  /** For one engine word a row. Its parts are random, so the fastest samplers may use them. */
  Uniforms byWords() {
    Mixer mixer = mixer(normal.sampler(), chiSquare == null ? null : chiSquare.sampler());
    return (rows, out, count) ->
        mixer.fill((k, words) -> DerivedWords.parts(rows, source(k), words, count), out, 0, count);
  }

  /** For quasi-random words, which stay evenly spread only under inversion. */
  Mixer byInversion() {
    return mixer(
        new InversionTable(normal), chiSquare == null ? null : new InversionTable(chiSquare));
  }

  private Mixer mixer(Sampler normals, @Nullable Sampler chiSquares) {
    double[] weights = loadings.weights();
    return (sources, out, offset, count) -> {
      try (Scratch scratch = Scratch.take()) {
        long[] words = scratch.words();
        double[] values = scratch.first();
        double[] scores = scratch.second();
        Arrays.fill(scores, 0, count, 0);
        for (int k = 0; k < weights.length; k++) {
          sources.fill(k, words);
          normals.fill(words, values, 0, count);
          add(weights[k], values, scores, count);
        }
        if (chiSquares != null) {
          sources.fill(weights.length, words);
          chiSquares.fill(words, values, 0, count);
          for (int i = 0; i < count; i++) {
            scores[i] /= Math.sqrt(values[i] / loadings.copula().v());
          }
        }
        for (int i = 0; i < count; i++) {
          out[offset + i] = word(scores[i]);
        }
      }
    };
  }

  private static void add(double weight, double[] values, double[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] += weight * values[i];
    }
  }

  /** From the nearer tail, so that opposite scores give exactly u and 1 - u. */
  private long word(double x) {
    long lower = (long) (score.sf(Math.abs(x)) * 0x1p52) << 12;
    return lower ^ ~(Double.doubleToRawLongBits(x) >> 63);
  }
}
