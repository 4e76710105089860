package dev.variate.distributions.sequences;

import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.VectorDistribution;
import dev.variate.api.words.DerivedWords;
import java.util.Arrays;
import java.util.List;

/** A sequence in the unit cube whose coordinates can be made apart from each other. */
interface CubeSequence extends VectorDistribution.Sequence, VectorDistribution.Copula {
  Parameter D = Parameter.whole("d", 1, SobolTable.DIMENSIONS).meaning("the dimension");
  Parameter SCRAMBLE = Parameter.whole("scramble", 0, 1).withDefault(1);
  List<Parameter> PARAMETERS = List.of(D, SCRAMBLE);

  /** So many rows are filled together, so that they stay in the cache between coordinates. */
  int ROWS = 256;

  /** Whether the key randomises the points, which then never touch the cube's faces. */
  boolean scramble();

  /** The coordinate with this number, scrambled if at all by this uniform word. */
  Coordinate coordinateOf(int number, long word);

  /** One coordinate of all points. */
  interface Coordinate {
    /** Writes {@code count} values a stride apart, starting with that of this index. */
    void fill(long index, double[] out, int offset, int stride, int count);
  }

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
    int d = dimension();
    Coordinate[] coordinates = new Coordinate[d];
    Arrays.setAll(coordinates, j -> coordinateOf(j, DerivedWords.part(key, j)));
    return (index, out, offset, count) -> {
      for (long row = 0; row < count; row += ROWS) {
        int rows = (int) Math.min(ROWS, count - row);
        for (int j = 0; j < d; j++) {
          coordinates[j].fill(index + row, out, offset + (int) row * d + j, d, rows);
        }
      }
    };
  }

  @Override
  default Points coordinate(long key, int coordinate) {
    Coordinate values = coordinateOf(coordinate, DerivedWords.part(key, coordinate));
    return (index, out, offset, count) -> values.fill(index, out, offset, 1, count);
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
