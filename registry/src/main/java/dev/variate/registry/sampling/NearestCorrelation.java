package dev.variate.registry.sampling;

import java.util.Arrays;

/**
 * The correlation matrix nearest to a symmetric one in the sum of squares, by alternating
 * projections: Higham (2002), "Computing the nearest correlation matrix".
 */
final class NearestCorrelation {
  private static final int MAX_ROUNDS = 100;
  private static final int MAX_SWEEPS = 30;

  private NearestCorrelation() {}

  static double[][] to(double[][] matrix) {
    int n = matrix.length;
    // With Dykstra's correction, the rounds change only the diagonal of what is projected.
    double[][] shifted = copy(matrix);
    double[][] near = semiDefinitePart(shifted);
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double miss = 0;
      for (int i = 0; i < n; i++) {
        shifted[i][i] += 1 - near[i][i];
        miss = Math.max(miss, Math.abs(1 - near[i][i]));
      }
      if (miss < 1e-6) {
        break;
      }
      near = semiDefinitePart(shifted);
    }
    double[][] scaled = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        scaled[i][j] = Math.max(-1, Math.min(near[i][j] / Math.sqrt(near[i][i] * near[j][j]), 1));
      }
    }
    return scaled;
  }

  /** The matrix without its negative eigenvalues, which Jacobi's rotations find. */
  private static double[][] semiDefinitePart(double[][] matrix) {
    int n = matrix.length;
    double[][] a = copy(matrix);
    double[][] vectors = new double[n][n];
    for (int i = 0; i < n; i++) {
      vectors[i][i] = 1;
    }
    int sweeps = 0;
    while (sweeps < MAX_SWEEPS && sweep(a, vectors)) {
      sweeps++;
    }
    double[][] part = new double[n][n];
    for (int k = 0; k < n; k++) {
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          part[i][j] += Math.max(a[k][k], 0) * vectors[k][i] * vectors[k][j];
        }
      }
    }
    return part;
  }

  /** Tells whether anything off the diagonal was left to remove. */
  private static boolean sweep(double[][] a, double[][] vectors) {
    boolean rotated = false;
    for (int p = 0; p < a.length; p++) {
      for (int q = p + 1; q < a.length; q++) {
        if (Math.abs(a[p][q]) > 1e-9) {
          double angle = StrictMath.atan(2 * a[p][q] / (a[q][q] - a[p][p])) / 2;
          double cos = StrictMath.cos(angle);
          double sin = StrictMath.sin(angle);
          rotate(a[p], a[q], cos, sin);
          rotate(vectors[p], vectors[q], cos, sin);
          for (double[] row : a) {
            double first = row[p];
            row[p] = cos * first - sin * row[q];
            row[q] = sin * first + cos * row[q];
          }
          rotated = true;
        }
      }
    }
    return rotated;
  }

  private static void rotate(double[] x, double[] y, double cos, double sin) {
    for (int i = 0; i < x.length; i++) {
      double first = x[i];
      x[i] = cos * first - sin * y[i];
      y[i] = sin * first + cos * y[i];
    }
  }

  private static double[][] copy(double[][] matrix) {
    return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
  }
}
