package dev.variate.registry.sampling;

import dev.variate.api.numerics.Cholesky;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Members that correlations link to each other, with the matrix of those correlations. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
record CorrelatedBlock(List<String> keys, double[][] matrix) {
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
