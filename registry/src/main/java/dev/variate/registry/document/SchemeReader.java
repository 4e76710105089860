package dev.variate.registry.document;

import dev.variate.registry.sampling.Correlation;
import dev.variate.registry.sampling.Loadings;
import dev.variate.registry.sampling.SamplingDesign;
import dev.variate.registry.sampling.Scheme;
import dev.variate.registry.sampling.SetCopula;
import dev.variate.registry.syntax.Names;
import dev.variate.registry.syntax.Node;
import dev.variate.registry.syntax.Numbers;
import dev.variate.registry.syntax.Warnings;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the keys for ways of sampling and for correlation. */
final class SchemeReader {
  static final String FACTORS = "factors";
  static final String WEIGHTS = "weights";
  static final String DIVISOR = "divisor";

  private static final String PAIR = "[key, key, rho]";

  private SchemeReader() {}

  static Scheme scheme(Map<Key, Node> given) {
    Node sampling = given.get(Key.SAMPLING);
    Node dimension = given.get(Key.DIMENSION);
    Node loadings = given.get(Key.LOADINGS);
    return new Scheme(
        sampling == null
            ? null
            : sampling.place().around(() -> SamplingDesign.parse(sampling.text("sampling"))),
        dimension == null ? null : (int) natural(dimension, "dimension", 31),
        loadings == null ? null : loadings.place().around(() -> loadings(loadings)));
  }

  private static Loadings loadings(Node node) {
    Map<String, Node> given =
        Keys.match(node.members("loadings"), List.of(FACTORS, WEIGHTS, Key.COPULA.text(), DIVISOR));
    Node factors = given.get(FACTORS);
    Node weights = given.get(WEIGHTS);
    Node divisor = given.get(DIVISOR);
    if (factors == null || weights == null) {
      throw new IllegalArgumentException("loadings need factors and weights");
    }
    return new Loadings(
        factors.elements(FACTORS).stream().mapToLong(e -> natural(e, "a factor", 53)).toArray(),
        weights.doubles(WEIGHTS),
        copula(given.get(Key.COPULA.text())),
        divisor == null ? 0 : natural(divisor, DIVISOR, 53));
  }

  private static long natural(Node node, String what, int bits) {
    BigInteger value = node.integer(what);
    if (value.signum() < 0 || value.bitLength() > bits) {
      throw node.mismatch(what, "from 0 to 2^" + bits + " - 1");
    }
    return value.longValue();
  }

  private static SetCopula copula(@Nullable Node node) {
    return node == null
        ? SetCopula.GAUSSIAN
        : node.place().around(() -> SetCopula.parse(node.text("copula")));
  }

  /** Null if no pair is listed. */
  static @Nullable Correlation correlation(Map<Key, Node> given, Set<String> keys) {
    Node list = given.get(Key.CORRELATION);
    Node named = given.get(Key.COPULA);
    SetCopula copula = copula(named);
    List<Correlation.Pair> pairs = list == null ? List.of() : pairs(list, keys);
    if (list != null && !pairs.isEmpty()) {
      return new Correlation(pairs, copula, list.place());
    }
    if (named != null && !copula.isGaussian()) {
      Warnings.warn(
          "copula",
          named.place(),
          "copula joins only the generators that correlation names; list a pair, if only with 0");
    }
    return null;
  }

  private static List<Correlation.Pair> pairs(Node list, Set<String> keys) {
    if (!list.isList()) {
      throw list.mismatch("correlation", "a list of " + PAIR);
    }
    List<Node> entries = list.elements("correlation");
    boolean bare = entries.size() == 3 && entries.stream().allMatch(e -> parts(e).size() == 1);
    Map<Set<String>, Double> seen = new HashMap<>();
    List<Correlation.Pair> pairs = new ArrayList<>();
    for (Node entry : bare ? List.of(list) : entries) {
      Correlation.Pair pair = entry.place().around(() -> pair(parts(entry), keys));
      Double earlier = seen.put(Set.of(pair.first(), pair.second()), pair.rho());
      if (earlier == null) {
        pairs.add(pair);
      } else if (earlier != pair.rho()) {
        throw entry
            .place()
            .error("%s is given twice, as %s and as %s".formatted(name(pair), earlier, pair.rho()));
      }
    }
    return pairs;
  }

  /** Sources that hold only text may give an entry as {@code cost,delay,0.6}. */
  private static List<Node> parts(Node entry) {
    if (entry.value() instanceof String text) {
      return Arrays.stream(text.split(",", -1))
          .map(s -> new Node(s.strip(), entry.place()))
          .toList();
    }
    return entry.isList() ? entry.elements("correlation") : List.of(entry);
  }

  private static Correlation.Pair pair(List<Node> parts, Set<String> keys) {
    if (parts.size() != 3) {
      throw new IllegalArgumentException(
          "each entry of correlation must be %s, but one has %s instead of 3 parts"
              .formatted(PAIR, parts.size()));
    }
    Correlation.Pair pair =
        new Correlation.Pair(
            key(parts.get(0), keys),
            key(parts.get(1), keys),
            Numbers.toDouble(parts.get(2).number("rho in correlation")));
    if (pair.first().equals(pair.second())) {
      throw new IllegalArgumentException(
          "correlation needs two different keys, but names "
              + Names.quote(pair.first())
              + " twice");
    }
    if (!(Math.abs(pair.rho()) <= 1)) {
      throw new IllegalArgumentException(
          name(pair) + ", rho, must be from -1 to 1, but is " + pair.rho());
    }
    return pair;
  }

  /** YAML reads a key such as 2024 or true as text only before a colon. */
  private static String key(Node node, Set<String> keys) {
    String key;
    if (node.value() instanceof Number number && number.doubleValue() % 1 == 0) {
      key = node.integer("a key").toString();
    } else if (node.value() instanceof Number || node.value() instanceof Boolean) {
      key = node.value().toString();
    } else {
      key = node.text("a key in correlation");
    }
    if (!keys.contains(key)) {
      throw node.place()
          .error("correlation lists " + PAIR + " and has the " + Names.unknown("key", key, keys));
    }
    return key;
  }

  private static String name(Correlation.Pair pair) {
    return "the correlation of " + Names.quote(pair.first()) + " and " + Names.quote(pair.second());
  }
}
