package dev.variate.registry.sampling;

import dev.variate.registry.syntax.Place;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a set says of its members' dependence: one pair or more, and the copula. */
public record Correlation(List<Pair> pairs, SetCopula copula, Place place) implements Serializable {
  /** Copies the list. */
  public Correlation {
    pairs = List.copyOf(pairs);
  }

  /** The rank correlation of two members. */
  public record Pair(String first, String second, double rho) implements Serializable {}

  /** The keys that some pair names. */
  public Set<String> keys() {
    Set<String> keys = new HashSet<>();
    for (Pair pair : pairs) {
      keys.add(pair.first());
      keys.add(pair.second());
    }
    return keys;
  }
}
