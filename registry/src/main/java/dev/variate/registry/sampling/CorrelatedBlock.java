package dev.variate.registry.sampling;

import dev.variate.api.numerics.Cholesky;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/** Members that correlations link to each other, with the matrix of those correlations. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
record CorrelatedBlock(List<String> keys, double[][] matrix) {
  /**
   * A block's matrix is dense, and factoring it takes the cube of its size. All the matrices of a
   * set together may be as large as that of one such block.
   */
  private static final int MAX_LINKED = 2000;

  /** The connected components of the pairs, each in the order of the keys. */
  static List<CorrelatedBlock> components(List<String> keys, List<Correlation.Pair> pairs) {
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
    List<List<Integer>> groups = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    for (int start = 0; start < keys.size(); start++) {
      if (seen.add(start)) {
        List<Integer> linked = new ArrayList<>(List.of(start));
        for (int i = 0; i < linked.size(); i++) {
          links.get(linked.get(i)).keySet().stream().filter(seen::add).forEachOrdered(linked::add);
        }
        groups.add(linked.stream().sorted().toList());
      }
    }
    checkSizes(groups.stream().mapToLong(List::size).toArray());
    return groups.stream().map(linked -> block(keys, linked, links)).toList();
  }

  private static void checkSizes(long[] sizes) {
    long largest = Arrays.stream(sizes).max().orElse(0);
    if (largest > MAX_LINKED) {
      throw new IllegalArgumentException(
          "correlation may link %s generators to each other, but links %s"
              .formatted(MAX_LINKED, largest));
    }
    long entries = Arrays.stream(sizes).map(size -> size * size).sum();
    if (entries > MAX_LINKED * MAX_LINKED) {
      throw new IllegalArgumentException(
          "the squared sizes of the groups that correlation links may add up to %s, but give %s"
              .formatted(MAX_LINKED * MAX_LINKED, entries));
    }
  }

  private static CorrelatedBlock block(
      List<String> keys, List<Integer> linked, List<Map<Integer, Double>> links) {
    double[][] matrix = new double[linked.size()][];
    for (int i = 0; i < matrix.length; i++) {
      Map<Integer, Double> row = links.get(linked.get(i));
      matrix[i] = linked.stream().mapToDouble(j -> row.getOrDefault(j, 0.0)).toArray();
      matrix[i][i] = 1;
    }
    return new CorrelatedBlock(linked.stream().map(keys::get).toList(), matrix);
  }

  int size() {
    return keys.size();
  }

  /** The Cholesky factor, unless no variables can have these correlations. */
  Optional<Cholesky> factor() {
    try {
      return Optional.of(Cholesky.of("correlation", matrix));
    } catch (IllegalArgumentException indefinite) {
      return Optional.empty();
    }
  }

  /** The members at these indexes alone. */
  CorrelatedBlock select(List<Integer> indexes) {
    double[][] part = new double[indexes.size()][];
    Arrays.setAll(
        part, i -> indexes.stream().mapToDouble(j -> matrix[indexes.get(i)][j]).toArray());
    return new CorrelatedBlock(indexes.stream().map(keys::get).toList(), part);
  }

  /** This block with the function applied to each correlation of two different members. */
  CorrelatedBlock map(DoubleUnaryOperator function) {
    double[][] mapped = new double[size()][size()];
    for (int i = 0; i < size(); i++) {
      mapped[i][i] = 1;
      for (int j = 0; j < i; j++) {
        mapped[i][j] = function.applyAsDouble(matrix[i][j]);
        mapped[j][i] = mapped[i][j];
      }
    }
    return new CorrelatedBlock(keys, mapped);
  }
}
