package dev.variate.registry.sampling;

import dev.variate.api.numerics.Cholesky;
import dev.variate.api.words.DerivedWords;
import dev.variate.registry.plugins.Catalog;
import dev.variate.registry.syntax.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives each member of a set its dimension of a sequence, and each correlated one its loadings. */
public final class SetSchemes {
  private final Map<String, Scheme> schemes = new LinkedHashMap<>();

  private SetSchemes() {}

  /** The members' schemes, in order, with what they leave unsaid taken from the set. */
  public static Map<String, Scheme> complete(
      Scheme set, Map<String, Scheme> members, @Nullable Correlation correlation, Catalog catalog) {
    SetSchemes all = new SetSchemes();
    members.forEach(
        (key, own) -> all.add(key, own.sampling() == null ? own.with(set.sampling()) : own));
    all.checkDimensions();
    if (correlation != null) {
      return correlation.place().around(() -> all.correlate(correlation, new BuiltInLaws(catalog)));
    }
    return all.schemes;
  }

  private void add(String key, Scheme own) {
    if (own.loadings() != null) {
      throw new IllegalArgumentException(
          Names.quote(key)
              + " has loadings, which belong outside a set; within one, give correlation");
    }
    boolean inOrder = own.dimension() == null && own.effective().isSequence();
    schemes.put(key, inOrder ? new Scheme(own.sampling(), schemes.size(), null) : own);
  }

  private void checkDimensions() {
    Map<Long, String> taken = new HashMap<>();
    for (String key : schemes.keySet()) {
      String other = sampling(key).isSequence() ? taken.put(factor(key), key) : null;
      if (other != null) {
        throw new IllegalArgumentException(
            "%s and %s both take the dimension %s, which would tie them together"
                .formatted(Names.quote(other), Names.quote(key), factor(key)));
      }
    }
  }

  private Scheme scheme(String key) {
    return Objects.requireNonNull(schemes.get(key));
  }

  private SamplingDesign sampling(String key) {
    return scheme(key).isRandom() ? SamplingDesign.INVERSION : scheme(key).effective();
  }

  /** Outside a sequence it follows from the key, so that other members leave it alone. */
  private long factor(String key) {
    if (sampling(key).isSequence()) {
      return Objects.requireNonNull(scheme(key).dimension());
    }
    return (key.chars().asLongStream().reduce(key.length(), DerivedWords::part) >>> 12) + 1;
  }

  private Map<String, Scheme> correlate(Correlation correlation, BuiltInLaws laws) {
    String first = correlation.pairs().get(0).first();
    boolean sequence = sampling(first).isSequence();
    List<String> keys = new ArrayList<>(correlation.keys());
    // Under a sequence the first members get its first dimensions, which are the most even.
    keys.sort(sequence ? Comparator.comparingLong(this::factor) : Comparator.naturalOrder());
    for (String key : keys) {
      if (!sampling(key).equals(sampling(first))) {
        throw new IllegalArgumentException(
            "correlated generators need one sampling, but %s has %s and %s has %s"
                .formatted(
                    Names.quote(first),
                    scheme(first).effective(),
                    Names.quote(key),
                    scheme(key).effective()));
      }
    }
    SetCopula copula = correlation.copula();
    long divisor = sequence && !copula.isGaussian() ? nextDimension() : 0;
    RankCorrelation ranks = RankCorrelation.of(copula, laws);
    List<CorrelatedBlock> impossible = new ArrayList<>();
    for (CorrelatedBlock block : CorrelatedBlock.components(keys, correlation.pairs())) {
      block
          .map(ranks::scoreCorrelation)
          .factor()
          .ifPresentOrElse(
              factor -> load(block.keys(), factor, copula, divisor), () -> impossible.add(block));
    }
    if (!impossible.isEmpty()) {
      throw ImpossibleCorrelations.refusal(impossible, ranks, copula);
    }
    return schemes;
  }

  private long nextDimension() {
    return schemes.keySet().stream()
        .filter(key -> sampling(key).isSequence())
        .mapToLong(key -> factor(key) + 1)
        .reduce(schemes.size(), Math::max);
  }

  private void load(List<String> keys, Cholesky factor, SetCopula copula, long divisor) {
    long[] factors = keys.stream().mapToLong(this::factor).toArray();
    for (int i = 0; i < keys.size(); i++) {
      double[] row = factor.row(i);
      int[] used = IntStream.range(0, row.length).filter(k -> row[k] != 0).toArray();
      Loadings loadings =
          new Loadings(
              Arrays.stream(used).mapToLong(k -> factors[k]).toArray(),
              Arrays.stream(used).mapToDouble(k -> row[k]).toArray(),
              copula,
              divisor);
      schemes.put(keys.get(i), scheme(keys.get(i)).withLoadings(loadings));
    }
  }
}
