package dev.variate.api.numerics;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A factor L of a positive semi-definite matrix, such that L Lᵀ is the matrix. It has as many
 * columns as the matrix has rank.
 *
 * <p>Each coordinate is judged against its own variance, so units never matter. A well-conditioned
 * matrix gets the plain lower triangle, which changes smoothly with it. Any other is factored with
 * diagonal pivoting (Higham 1990, "Analysis of the Cholesky decomposition of a semi-definite
 * matrix").
 */
public final class Cholesky {
  /** A correlation that is off by no more than this is taken to have been rounded. */
  public static final double ROUNDING = 1e-10;

  /** After a share of variance below this, rounding errors could hide the rank. */
  private static final double WELL_CONDITIONED = 0x1p-16;

  private final double[][] rows;
  private final int[] order;
  private final int rank;

  private Cholesky(double[][] rows, int[] order, int rank) {
    this.rows = rows;
    this.order = order;
    this.rank = rank;
  }

  /**
   * Factors a matrix of finite numbers.
   *
   * @param name what the refusal calls the matrix
   * @throws IllegalArgumentException with the reason, unless the matrix is square, symmetric and
   *     positive semi-definite, up to rounding
   */
  public static Cholesky of(String name, double[][] matrix) {
    double[] deviations = deviations(name, matrix);
    double[][] correlations = correlations(name, matrix, deviations);
    Cholesky factor =
        eliminate(name, correlations, false)
            .or(() -> eliminate(name, correlations, true))
            .orElseThrow();
    for (int i = 0; i < matrix.length; i++) {
      for (int k = 0; k < factor.rows[i].length; k++) {
        factor.rows[i][k] *= deviations[i];
      }
    }
    return factor;
  }

  private static double[] deviations(String name, double[][] matrix) {
    double[] deviations = new double[matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      if (matrix[i].length != matrix.length) {
        throw new IllegalArgumentException(
            "%s must be square, but has %s rows of %s numbers"
                .formatted(name, matrix.length, matrix[i].length));
      }
      if (!(matrix[i][i] >= 0)) {
        throw indefinite(name, entry(name, matrix, i, i) + ", which is a negative variance");
      }
      deviations[i] = Math.sqrt(matrix[i][i]);
    }
    return deviations;
  }

  private static double[][] correlations(String name, double[][] matrix, double[] deviations) {
    double[][] lower = new double[matrix.length][];
    for (int i = 0; i < matrix.length; i++) {
      lower[i] = new double[i + 1];
      lower[i][i] = deviations[i] > 0 ? 1 : 0;
      for (int j = 0; j < i; j++) {
        double limit = deviations[i] * deviations[j];
        if (!(Math.abs(matrix[i][j] - matrix[j][i]) <= ROUNDING * limit)) {
          throw new IllegalArgumentException(
              "%s must be symmetric, but %s and %s"
                  .formatted(name, entry(name, matrix, j, i), entry(name, matrix, i, j)));
        }
        if (Math.abs(matrix[i][j]) - limit > ROUNDING * limit) {
          throw indefinite(
              name,
              "%s, and the variances of coordinates %s and %s allow at most %s either way"
                  .formatted(entry(name, matrix, j, i), j, i, limit));
        }
        lower[i][j] = limit > 0 ? matrix[i][j] / deviations[i] / deviations[j] : 0;
      }
    }
    return lower;
  }

  /** Without pivoting, it gives up at the first small pivot. */
  private static Optional<Cholesky> eliminate(String name, double[][] lower, boolean pivoting) {
    int size = lower.length;
    double[][] rows = new double[size][size];
    int[] order = IntStream.range(0, size).toArray();
    double[] unexplained = IntStream.range(0, size).mapToDouble(i -> lower[i][i]).toArray();
    double noise = (size + 8) * 0x1p-50;
    int rank = 0;
    for (; rank < size; rank++) {
      if (pivoting) {
        moveGreatestFirst(order, rank, unexplained);
      }
      int pivot = order[rank];
      if (!pivoting && unexplained[pivot] < WELL_CONDITIONED) {
        return Optional.empty();
      } else if (unexplained[pivot] <= noise) {
        break;
      }
      double root = Math.sqrt(unexplained[pivot]);
      rows[pivot][rank] = root;
      for (int k = rank + 1; k < size; k++) {
        int i = order[k];
        rows[i][rank] = residual(lower, rows, i, pivot, rank) / root;
        unexplained[i] -= rows[i][rank] * rows[i][rank];
        if (pivoting && unexplained[i] < -ROUNDING) {
          throw contradiction(name, order, rank + 1, i, i);
        }
      }
    }
    for (int k = rank; k < size; k++) {
      for (int m = rank; m < k; m++) {
        if (Math.abs(residual(lower, rows, order[k], order[m], rank)) > ROUNDING) {
          throw contradiction(name, order, rank, order[k], order[m]);
        }
      }
    }
    for (int k = 0; k < size; k++) {
      rows[order[k]] = Arrays.copyOf(rows[order[k]], Math.min(k + 1, rank));
    }
    return Optional.of(new Cholesky(rows, order, rank));
  }

  private static void moveGreatestFirst(int[] order, int from, double[] values) {
    int best = from;
    for (int k = from + 1; k < order.length; k++) {
      best = values[order[k]] > values[order[best]] ? k : best;
    }
    int displaced = order[from];
    order[from] = order[best];
    order[best] = displaced;
  }

  private static double residual(double[][] lower, double[][] rows, int i, int j, int columns) {
    return lower[Math.max(i, j)][Math.min(i, j)] - dot(rows[i], rows[j], columns);
  }

  private static double dot(double[] a, double[] b, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  private static IllegalArgumentException contradiction(
      String name, int[] order, int used, int i, int j) {
    int[] involved =
        IntStream.concat(Arrays.stream(order, 0, used), IntStream.of(i, j))
            .distinct()
            .sorted()
            .toArray();
    return indefinite(
        name,
        "the correlations among "
            + (involved.length <= 12
                ? "the coordinates " + Arrays.toString(involved)
                : involved.length + " coordinates, " + i + " included,")
            + " contradict each other: a weighted sum of them would have a negative variance");
  }

  private static IllegalArgumentException indefinite(String name, String reason) {
    return new IllegalArgumentException(name + " must be positive semi-definite, but " + reason);
  }

  private static String entry(String name, double[][] matrix, int i, int j) {
    return name + "[" + i + "][" + j + "] is " + matrix[i][j];
  }

  /** The number of rows. */
  public int dimension() {
    return rows.length;
  }

  /** The number of columns. */
  public int rank() {
    return rank;
  }

  /** The coordinate that column k was made from. In that order the rows form a triangle. */
  public int pivot(int k) {
    return order[k];
  }

  /** Row i of the factor, without its trailing zeros. The caller must not change it. */
  public double[] row(int i) {
    return rows[i];
  }

  /** The z for which L z is x in the pivots' coordinates, and so in all if x lies in L's range. */
  public double[] solve(double[] x) {
    double[] z = new double[rank];
    for (int k = 0; k < rank; k++) {
      double[] row = rows[order[k]];
      z[k] = (x[order[k]] - dot(row, z, k)) / row[k];
    }
    return z;
  }

  /** The logarithm of the volume that L gives a unit cube: half that of the pseudo-determinant. */
  public double logVolume() {
    double sum = 0;
    for (int k = 0; k < rank; k++) {
      sum += StrictMath.log(rows[order[k]][k]);
    }
    return rank == rows.length ? sum : sum + logTilt();
  }

  /**
   * How much larger the range of L is than its shadow on the pivots' coordinates. Givens rotations
   * fold each further row into the triangle, whose diagonal grows by that factor.
   */
  private double logTilt() {
    double[][] triangle = new double[rank][];
    Arrays.setAll(triangle, k -> rows[order[k]].clone());
    double sum = 0;
    for (int extra = rank; extra < rows.length; extra++) {
      double[] row = rows[order[extra]].clone();
      for (int k = rank - 1; k >= 0; k--) {
        double[] target = triangle[k];
        double length = StrictMath.hypot(target[k], row[k]);
        double cos = target[k] / length;
        double sin = row[k] / length;
        sum -= StrictMath.log(cos);
        for (int m = 0; m <= k; m++) {
          double turned = cos * target[m] + sin * row[m];
          row[m] = cos * row[m] - sin * target[m];
          target[m] = turned;
        }
      }
    }
    return sum;
  }
}
