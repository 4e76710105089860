package dev.variate.api;

import java.io.Serializable;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * An immutable probability distribution on vectors of one length.
 *
 * <p>Only {@link #dimension} and {@link #sample} must be written. What a distribution does not
 * define is NaN, and a moment that diverges is infinite. Every array that is returned is new.
 */
public interface VectorDistribution extends Serializable {
  /** The number of coordinates, which is at least 1. */
  int dimension();

  /**
   * Draws one vector. For the same bits on every machine, use {@link StrictMath} rather than {@link
   * Math} for logarithms, powers and trigonometry.
   */
  double[] sample(RandomGenerator random);

  /** The vectors as functions of one word each; by default {@link #sample} on its side stream. */
  default VectorSampler sampler() {
    int dimension = dimension();
    return (words, out, offset, count) -> {
      for (int i = 0; i < count; i++) {
        double[] vector = sample(new SideStream(words[i]));
        if (vector.length != dimension) {
          throw new IllegalStateException(
              "%s has the dimension %s, but drew %s coordinates"
                  .formatted(getClass().getName(), dimension, vector.length));
        }
        System.arraycopy(vector, 0, out, offset + i * dimension, dimension);
      }
    };
  }

  /**
   * The natural logarithm of the density at x, or for a {@link Discrete} distribution of the
   * probability of x. It is negative infinity off the support, and NaN if a coordinate is NaN.
   *
   * @throws IllegalArgumentException if the length of x is not the dimension
   */
  default double logPdf(double[] x) {
    return Double.NaN;
  }

  /** The exponential of {@link #logPdf}. */
  default double pdf(double[] x) {
    return StrictMath.exp(logPdf(x));
  }

  /** The expected value of each coordinate. */
  default double[] mean() {
    double[] unknown = new double[dimension()];
    Arrays.fill(unknown, Double.NaN);
    return unknown;
  }

  /** The covariance of each pair of coordinates. */
  default double[][] covariance() {
    double[][] unknown = new double[dimension()][dimension()];
    for (double[] row : unknown) {
      Arrays.fill(row, Double.NaN);
    }
    return unknown;
  }

  /** A distribution whose coordinates are integers. */
  interface Discrete extends VectorDistribution {}

  /** A distribution whose coordinates are each uniform from 0 to 1, as {@code joint} needs. */
  interface Copula extends VectorDistribution {}

  /**
   * A distribution whose generators walk a sequence, such as a quasi-random one. Vector i is a
   * function of one key and of i, rather than of the engine's word i. A generator takes the key
   * from its engine once, and its snapshot keeps the key and the position.
   */
  interface Sequence extends VectorDistribution {
    /** How many points there are. A generator refuses to go past them. */
    long length();

    /** The points under the randomisation that this uniform word chooses. */
    Points points(long key);

    /** One coordinate of those {@link #points}, as points of their own. */
    default Points coordinate(long key, int coordinate) {
      Points points = points(key);
      return (index, out, offset, count) -> {
        double[] point = new double[dimension()];
        for (int i = 0; i < count; i++) {
          points.fill(index + i, point, 0, 1);
          out[offset + i] = point[coordinate];
        }
      };
    }

    /** Draws a point at a random index of a newly randomised sequence. */
    @Override
    default double[] sample(RandomGenerator random) {
      double[] point = new double[dimension()];
      Points points = points(random.nextLong());
      points.fill(Long.remainderUnsigned(random.nextLong(), length()), point, 0, 1);
      return point;
    }
  }

  /** The points of one {@link Sequence}. They are safe to share among threads. */
  @FunctionalInterface
  interface Points {
    /**
     * Writes {@code count} points row by row from {@code out[offset]} on, starting with the point
     * at this index. The caller keeps them within the sequence's length.
     */
    void fill(long index, double[] out, int offset, int count);
  }

  /** A distribution that writes its {@link VectorSampler} itself, to work on blocks of words. */
  interface WordSampled extends VectorDistribution {
    @Override
    VectorSampler sampler();

    /** Draws the vector of the generator's next word. */
    @Override
    default double[] sample(RandomGenerator random) {
      double[] vector = new double[dimension()];
      sampler().fill(new long[] {random.nextLong()}, vector, 0, 1);
      return vector;
    }
  }
}
