package dev.variate.distributions.vectors.laws;

import dev.variate.api.Sampler;
import dev.variate.api.VectorSampler;
import dev.variate.api.numerics.Cholesky;
import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;
import dev.variate.api.words.NormalZiggurat;
import java.util.Arrays;

/**
 * Normal vectors as a location plus a Cholesky factor times standard normals. Normal k comes from
 * part k of the vector's word.
 *
 * <p>A block is worked on by columns, so that each pass vectorises. Both paths add the same terms
 * in the same order, and so give the same bits.
 */
final class CorrelatedNormals implements VectorSampler {
  private static final int SHORTEST_BLOCK = 16;

  /** The most standard normals to hold at once, which keeps them in the processor's cache. */
  private static final int CACHED = 1 << 17;

  private final double[] location;
  private final Cholesky factor;

  CorrelatedNormals(double[] location, Cholesky factor) {
    this.location = location;
    this.factor = factor;
  }

  /** Vectors of mean zero. */
  CorrelatedNormals(Cholesky factor) {
    this(new double[factor.dimension()], factor);
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    int dimension = location.length;
    try (Scratch scratch = Scratch.take()) {
      if (count < SHORTEST_BLOCK) {
        double[] normals = dimension <= Sampler.BLOCK ? scratch.first() : new double[dimension];
        for (int i = 0; i < count; i++) {
          row(words[i], normals, out, offset + i * dimension);
        }
        return;
      }
      int most = Math.min(Sampler.BLOCK, Integer.highestOneBit(CACHED / dimension));
      double[][] normals = scratch.columns(factor.rank(), most);
      long[] own = scratch.inner().words();
      for (int from = 0; from < count; from += most) {
        int rows = Math.min(most, count - from);
        System.arraycopy(words, from, own, 0, rows);
        for (int k = 0; k < factor.rank(); k++) {
          DerivedWords.parts(own, k, scratch.words(), rows);
          NormalZiggurat.LAYERS.fill(scratch.words(), normals[k], 0, rows);
        }
        for (int i = 0; i < dimension; i++) {
          combine(factor.row(i), normals, scratch.first(), rows);
          scatter(
              scratch.first(), location[i], out, offset + from * dimension + i, dimension, rows);
        }
      }
    }
  }

  private void row(long word, double[] normals, double[] out, int at) {
    for (int k = 0; k < factor.rank(); k++) {
      normals[k] = NormalZiggurat.sample(DerivedWords.part(word, k));
    }
    for (int i = 0; i < location.length; i++) {
      double[] weights = factor.row(i);
      double sum = 0;
      for (int k = 0; k < weights.length; k++) {
        sum += weights[k] * normals[k];
      }
      out[at + i] = location[i] + sum;
    }
  }

  private static void combine(double[] weights, double[][] normals, double[] sums, int count) {
    Arrays.fill(sums, 0, count, 0);
    int k = 0;
    for (; k + 4 <= weights.length; k += 4) {
      addFour(weights, normals, k, sums, count);
    }
    for (; k < weights.length; k++) {
      addOne(weights[k], normals[k], sums, count);
    }
  }

  private static void addFour(
      double[] weights, double[][] normals, int k, double[] sums, int count) {
    double a = weights[k];
    double b = weights[k + 1];
    double c = weights[k + 2];
    double d = weights[k + 3];
    double[] w = normals[k];
    double[] x = normals[k + 1];
    double[] y = normals[k + 2];
    double[] z = normals[k + 3];
    for (int i = 0; i < count; i++) {
      sums[i] = sums[i] + a * w[i] + b * x[i] + c * y[i] + d * z[i];
    }
  }

  private static void addOne(double weight, double[] normals, double[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] += weight * normals[i];
    }
  }

  private static void scatter(
      double[] sums, double location, double[] out, int at, int stride, int count) {
    for (int i = 0; i < count; i++) {
      out[at + i * stride] = location + sums[i];
    }
  }
}
