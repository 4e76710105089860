package dev.variate.registry.sampling;

import dev.variate.api.Distribution;
import dev.variate.api.Sampler;
import dev.variate.api.numerics.InversionTable;
import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.Words;
import dev.variate.registry.plugins.Catalog;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A way of sampling, ready to draw: where the uniform numbers come from, and their quantiles.
 * Copies and children of a generator share it, and so the table that it builds up.
 */
public final class Inverter {
  private final Scheme scheme;
  private final Uniforms uniforms;
  private final @Nullable Runs runs;
  private final Sampler quantiles;

  private Inverter(Scheme scheme, Uniforms uniforms, @Nullable Runs runs, Sampler quantiles) {
    this.scheme = scheme;
    this.uniforms = uniforms;
    this.runs = runs;
    this.quantiles = quantiles;
  }

  /** Gives the uniform numbers themselves, of a scheme that is not {@link Scheme#isRandom}. */
  public static Inverter of(Scheme scheme, Catalog catalog) {
    BuiltInLaws laws = new BuiltInLaws(catalog);
    SamplingDesign sampling = scheme.effective();
    Loadings loadings = scheme.loadings();
    CopulaMargin margin = loadings == null ? null : new CopulaMargin(loadings, laws);
    Uniforms uniforms = margin == null ? Uniforms.UNCHANGED : margin.byWords();
    Runs runs =
        switch (sampling.method()) {
          case RANDOM, INVERSION -> null;
          case ANTITHETIC -> new Mirrored(uniforms);
          case SOBOL, HALTON -> new LastRun(quasiRandom(scheme, margin, laws));
          case LATIN_HYPERCUBE -> new LastRun(hypercube(sampling, margin, uniforms));
        };
    Integer dimension = sampling.isSequence() ? scheme.dimension() : null;
    return new Inverter(new Scheme(sampling, dimension, loadings), uniforms, runs, Words::openUnit);
  }

  private static Runs quasiRandom(Scheme scheme, @Nullable CopulaMargin margin, BuiltInLaws laws) {
    if (margin == null) {
      int dimension = Objects.requireNonNullElse(scheme.dimension(), 0);
      return QuasiRandom.of(laws.sequence(scheme.effective(), dimension), dimension);
    }
    Loadings loadings = margin.loadings();
    long last = Arrays.stream(loadings.factors()).reduce(loadings.divisor(), Math::max);
    return QuasiRandom.of(laws.sequence(scheme.effective(), last), margin);
  }

  private static Runs hypercube(
      SamplingDesign sampling, @Nullable CopulaMargin margin, Uniforms uniforms) {
    Strata strata = Strata.of(sampling.strata());
    return margin == null ? new LatinHypercube(strata) : new RankedHypercube(strata, uniforms);
  }

  /** The same uniform numbers, through this distribution's quantile. */
  public Inverter inverting(Distribution distribution) {
    return new Inverter(scheme, uniforms, runs, new InversionTable(distribution));
  }

  /** What a snapshot must say. */
  public Scheme scheme() {
    return scheme;
  }

  /** The runs, or null if each value has an engine word of its own. */
  public @Nullable Runs runs() {
    return runs;
  }

  /** The value of a word of the {@link #runs}, or if there are none, of the engine. */
  public Sampler sampler() {
    return runs != null || scheme.loadings() == null
        ? quantiles
        : new Correlated(uniforms, quantiles);
  }

  private record Correlated(Uniforms uniforms, Sampler quantiles) implements Sampler {
    @Override
    public double sample(long word) {
      long[] uniform = new long[1];
      uniforms.fill(new long[] {word}, uniform, 1);
      return quantiles.sample(uniform[0]);
    }

    @Override
    public void fill(long[] words, double[] out, int offset, int count) {
      try (Scratch scratch = Scratch.take()) {
        uniforms.fill(words, scratch.words(), count);
        quantiles.fill(scratch.words(), out, offset, count);
      }
    }
  }
}
