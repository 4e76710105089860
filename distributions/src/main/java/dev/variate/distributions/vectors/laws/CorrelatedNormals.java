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
  private static final double[] ZEROS = new double[Sampler.BLOCK];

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
      int most = Transposition.rowsAtOnce(dimension);
      double[][] columns = scratch.columns(factor.rank() + Transposition.GROUP, most);
      long[] own = scratch.inner().words();
      for (int from = 0; from < count; from += most) {
        int rows = Math.min(most, count - from);
        System.arraycopy(words, from, own, 0, rows);
        for (int k = 0; k < factor.rank(); k++) {
          DerivedWords.parts(/* words= */ own, k, /* out= */ scratch.words(), rows);
          NormalZiggurat.LAYERS.fill(scratch.words(), columns[k], 0, rows);
        }
        correlate(columns, out, offset + from * dimension, rows);
      }
    }
  }

  /** The first columns hold the standard normals, and the others take a group of coordinates. */
  private void correlate(double[][] columns, double[] out, int at, int rows) {
    int dimension = location.length;
    for (int i = 0; i < dimension; i += Transposition.GROUP) {
      int width = Math.min(Transposition.GROUP, dimension - i);
      for (int k = 0; k < width; k++) {
        combine(factor.row(i + k), location[i + k], columns, columns[factor.rank() + k], rows);
      }
      Transposition.write(columns, factor.rank(), width, out, at + i, dimension, rows);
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

  /** Takes four terms a pass. A missing term is 0 times a normal, which changes no sum. */
  private static void combine(
      double[] weights, double location, double[][] normals, double[] sums, int count) {
    int last = weights.length - 1;
    if (last < 0) {
      Arrays.fill(sums, 0, count, location);
    }
    for (int k = 0; k <= last; k += 4) {
      addFour(weights, normals, k, k == 0 ? ZEROS : sums, k + 4 > last ? location : 0, sums, count);
    }
  }

  private static void addFour(
      double[] weights,
      double[][] normals,
      int k,
      double[] before,
      double shift,
      double[] sums,
      int count) {
    int last = weights.length - 1;
    double a = weights[k];
    double b = k + 1 <= last ? weights[k + 1] : 0;
    double c = k + 2 <= last ? weights[k + 2] : 0;
    double d = k + 3 <= last ? weights[k + 3] : 0;
    double[] w = normals[k];
    double[] x = normals[Math.min(k + 1, last)];
    double[] y = normals[Math.min(k + 2, last)];
    double[] z = normals[Math.min(k + 3, last)];
    for (int i = 0; i < count; i++) {
      sums[i] = before[i] + a * w[i] + b * x[i] + c * y[i] + d * z[i] + shift;
    }
  }
}
