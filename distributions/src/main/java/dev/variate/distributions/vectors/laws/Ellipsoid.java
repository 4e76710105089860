package dev.variate.distributions.vectors.laws;

import dev.variate.api.Parameters;
import dev.variate.api.numerics.Cholesky;
import dev.variate.distributions.numerics.special.Gaussian;
import java.util.Arrays;

/** The centre and the scale matrix that the multivariate normal and t distributions share. */
final class Ellipsoid {
  final double[] centre;
  final double[][] matrix;
  final Cholesky factor;

  /** Costs more than the factor if that is singular, and sampling does not need it. */
  private volatile double logVolume = Double.NaN;

  Ellipsoid(Parameters values, String centreName, String matrixName) {
    centre = values.getList(centreName);
    matrix = values.getMatrix(matrixName);
    if (matrix.length != centre.length || matrix[0].length != centre.length) {
      throw new IllegalArgumentException(
          "%1$s must be %2$s by %2$s, as %3$s has %2$s numbers, but is %4$s by %5$s"
              .formatted(matrixName, centre.length, centreName, matrix.length, matrix[0].length));
    }
    factor = Cholesky.of(matrixName, matrix);
  }

  /** The Mahalanobis distance from the centre; infinite off a singular matrix's subspace. */
  double distance(double[] x) {
    double[] offset = new double[x.length];
    Arrays.setAll(offset, i -> x[i] - centre[i]);
    double[] standard = factor.solve(offset);
    double distance = Euclidean.norm(standard);
    if (factor.rank() == x.length) {
      return distance;
    }
    double tolerance = VectorLaw.OFF_SUPPORT * (1 + distance);
    for (int i = 0; i < x.length; i++) {
      tolerance += matrix[i][i] > 0 ? 16 * Math.ulp(x[i]) / Math.sqrt(matrix[i][i]) : 0;
    }
    for (int i = 0; i < x.length; i++) {
      double[] row = factor.row(i);
      double miss = offset[i];
      for (int k = 0; k < row.length; k++) {
        miss -= row[k] * standard[k];
      }
      if (!(Math.abs(miss) <= tolerance * Math.sqrt(matrix[i][i]))) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return distance;
  }

  /** The log density of the normal distribution at the centre. */
  double logNormalPeak() {
    if (Double.isNaN(logVolume)) {
      logVolume = factor.logVolume();
    }
    return -logVolume - factor.rank() * Gaussian.LOG_SQRT_2PI;
  }
}
