package dev.variate.distributions.sequences;

import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.VectorDistribution;
import java.util.Arrays;
import java.util.List;

/** A sequence in the unit cube whose coordinates can be made apart from each other. */
interface CubeSequence extends VectorDistribution.Sequence, VectorDistribution.Copula {
  Parameter D = Parameter.whole("d", 1, SobolTable.DIMENSIONS).meaning("the dimension");
  Parameter SCRAMBLE = Parameter.whole("scramble", 0, 1).withDefault(1);
  List<Parameter> PARAMETERS = List.of(D, SCRAMBLE);

  /** Whether the key randomises the points, which then never touch the cube's faces. */
  boolean scramble();

  /** That many coordinates of the points, from the first on. */
  Points coordinates(long key, int first, int count);

  default Parameters parameters() {
    return Parameters.ofNumbers(PARAMETERS, dimension(), scramble() ? 1 : 0);
  }

  /** Beyond this, doubles could not tell the points apart. */
  @Override
  default long length() {
    return 1L << 53;
  }

  @Override
  default Points points(long key) {
    return coordinates(key, 0, dimension());
  }

  @Override
  default Points coordinate(long key, int coordinate) {
    return coordinates(key, coordinate, 1);
  }

  @Override
  default double logPdf(double[] x) {
    if (x.length != dimension()) {
      throw new IllegalArgumentException(
          "x must have " + dimension() + " coordinates, but has " + x.length);
    }
    if (Arrays.stream(x).anyMatch(Double::isNaN)) {
      return Double.NaN;
    }
    return Arrays.stream(x).allMatch(u -> u >= 0 && u <= 1) ? 0 : Double.NEGATIVE_INFINITY;
  }

  @Override
  default double[] mean() {
    double[] mean = new double[dimension()];
    Arrays.fill(mean, 0.5);
    return mean;
  }

  @Override
  default double[][] covariance() {
    double[][] covariance = new double[dimension()][dimension()];
    for (int i = 0; i < covariance.length; i++) {
      covariance[i][i] = 1.0 / 12;
    }
    return covariance;
  }
}
