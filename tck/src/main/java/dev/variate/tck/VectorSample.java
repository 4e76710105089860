package dev.variate.tck;

import dev.variate.api.VectorDistribution;
import dev.variate.registry.VectorGenerator;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Many vectors of one distribution, for the statistical rules to share. */
final class VectorSample {
  /** The kit asks for no covariance with more rows than this. */
  static final int LARGEST_COVARIANCE = 1000;

  private static final int COUNT = 1 << 16;

  /** The most coordinates in one array. */
  private static final int BUDGET = 1 << 21;

  private static final int MOST_EXAMINED = 8;

  final int count;
  private final int dimension;
  private final double[] rows;

  private VectorSample(VectorGenerator generator) {
    dimension = generator.dimension();
    count = affordable(COUNT, dimension);
    Verdict.assume(holds(generator.distribution(), count), "the sequence is too short");
    rows = new double[count * dimension];
    generator.fill(rows);
  }

  /** Draws the sample when a rule first asks for it. */
  static Supplier<VectorSample> shared(Supplier<VectorGenerator> generator) {
    AtomicReference<@Nullable VectorSample> drawn = new AtomicReference<>();
    return () -> {
      VectorSample sample = drawn.get();
      if (sample == null) {
        sample = new VectorSample(generator.get());
        drawn.set(sample);
      }
      return sample;
    };
  }

  /** That many vectors, or fewer if they are very long. */
  static int affordable(int count, int dimension) {
    return Math.min(count, Math.max(1, BUDGET / dimension));
  }

  /** Whether a generator can give that many vectors. */
  static boolean holds(VectorDistribution d, int count) {
    return !(d instanceof VectorDistribution.Sequence sequence) || sequence.length() >= count;
  }

  /** Whether a coordinate is a number, and of the kind that the distribution declares. */
  static boolean isValid(VectorDistribution d, double x) {
    return !Double.isNaN(x)
        && (!(d instanceof VectorDistribution.Discrete) || x == Math.rint(x))
        && (!(d instanceof VectorDistribution.Copula) || (x >= 0 && x <= 1));
  }

  /** The coordinates to examine: all, or a few from the first to the last. */
  int[] examined() {
    int size = Math.min(dimension, MOST_EXAMINED);
    return IntStream.range(0, size).map(i -> i * (dimension - 1) / Math.max(1, size - 1)).toArray();
  }

  double get(int row, int coordinate) {
    return rows[row * dimension + coordinate];
  }

  double[] row(int index) {
    return Arrays.copyOfRange(rows, index * dimension, (index + 1) * dimension);
  }

  double[] column(int coordinate) {
    double[] column = new double[count];
    Arrays.setAll(column, i -> get(i, coordinate));
    return column;
  }
}
