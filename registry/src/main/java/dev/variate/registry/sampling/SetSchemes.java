package dev.variate.registry.sampling;

import dev.variate.api.numerics.Cholesky;
import dev.variate.api.words.DerivedWords;
import dev.variate.registry.plugins.Catalog;
import dev.variate.registry.syntax.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives each member of a set its dimension of a sequence, and each correlated one its loadings. */
public final class SetSchemes {
  /** A block's matrix is dense, and factoring it takes the cube of its size. */
  private static final int MAX_LINKED = 2000;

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
    int dimension = Objects.requireNonNullElse(own.dimension(), schemes.size());
    schemes.put(key, new Scheme(own.sampling(), dimension, null));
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

  private Sampling sampling(String key) {
    return scheme(key).isRandom() ? Sampling.INVERSION : scheme(key).effective();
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
    for (CorrelatedBlock block : blocks(keys, correlation.pairs())) {
      Cholesky factor =
          block
              .map(ranks::scoreCorrelation)
              .factor()
              .orElseThrow(() -> new ImpossibleCorrelations(block, ranks).refusal(copula));
      long[] factors = block.keys().stream().mapToLong(this::factor).toArray();
      for (int i = 0; i < block.size(); i++) {
        Loadings loadings = loadings(factors, factor.row(i), copula, divisor);
        String key = block.keys().get(i);
        schemes.put(key, scheme(key).withLoadings(loadings));
      }
    }
    return schemes;
  }

  private long nextDimension() {
    return schemes.keySet().stream()
        .filter(key -> sampling(key).isSequence())
        .mapToLong(key -> factor(key) + 1)
        .reduce(schemes.size(), Math::max);
  }

  private static Loadings loadings(long[] factors, double[] row, SetCopula copula, long divisor) {
    int[] used = IntStream.range(0, row.length).filter(k -> row[k] != 0).toArray();
    return new Loadings(
        Arrays.stream(used).mapToLong(k -> factors[k]).toArray(),
        Arrays.stream(used).mapToDouble(k -> row[k]).toArray(),
        copula,
        divisor);
  }

  /** The connected components of the pairs, each in the order of the keys. */
  private static List<CorrelatedBlock> blocks(List<String> keys, List<Correlation.Pair> pairs) {
    Map<String, Integer> places = new HashMap<>();
    List<Map<Integer, Double>> links = new ArrayList<>();
    for (String key : keys) {
      places.put(key, links.size());
      links.add(new HashMap<>());
    }
    for (Correlation.Pair pair : pairs) {
      int first = Objects.requireNonNull(places.get(pair.first()));
      int second = Objects.requireNonNull(places.get(pair.second()));
      if (pair.rho() != 0) {
        links.get(first).put(second, pair.rho());
        links.get(second).put(first, pair.rho());
      }
    }
    List<CorrelatedBlock> blocks = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    for (int start = 0; start < keys.size(); start++) {
      if (seen.add(start)) {
        List<Integer> linked = new ArrayList<>(List.of(start));
        for (int i = 0; i < linked.size(); i++) {
          links.get(linked.get(i)).keySet().stream().filter(seen::add).forEachOrdered(linked::add);
        }
        blocks.add(block(keys, linked.stream().sorted().toList(), links));
      }
    }
    return blocks;
  }

  private static CorrelatedBlock block(
      List<String> keys, List<Integer> linked, List<Map<Integer, Double>> links) {
    if (linked.size() > MAX_LINKED) {
      throw new IllegalArgumentException(
          "correlation may link %s generators to each other, but links %s"
              .formatted(MAX_LINKED, linked.size()));
    }
    double[][] matrix = new double[linked.size()][];
    for (int i = 0; i < matrix.length; i++) {
      Map<Integer, Double> row = links.get(linked.get(i));
      matrix[i] = linked.stream().mapToDouble(j -> row.getOrDefault(j, 0.0)).toArray();
      matrix[i][i] = 1;
    }
    return new CorrelatedBlock(linked.stream().map(keys::get).toList(), matrix);
  }
}
