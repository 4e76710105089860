package dev.variate.distributions.vectors.laws;

import static dev.variate.distributions.numerics.elementary.Elementary.log;

import com.google.auto.service.AutoService;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.SideStream;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.api.numerics.Cholesky;
import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.NormalZiggurat;
import dev.variate.distributions.Chi;
import dev.variate.distributions.numerics.elementary.MathConstants;
import dev.variate.distributions.numerics.special.Gaussian;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.Sum;

/**
 * The Wishart distribution of symmetric matrices, which are written flat, row by row.
 *
 * <p>A value is L T Tᵀ Lᵀ for the scale's Cholesky factor L and a triangle T of independent chi and
 * normal variables (Bartlett 1933). The density, which is per unit of one triangle of the matrix,
 * comes from the same variables. A singular scale has none.
 */
public final class Wishart implements RowLaw {
  private final double v;
  private final double[][] scale;
  private final Cholesky factor;
  private final Chi[] diagonal;
  private final int size;

  private Wishart(double v, double[][] scale) {
    factor = Cholesky.of("scale", scale);
    size = scale.length;
    this.v =
        MultivariateT.degreesOfFreedom()
            .and("above %s for a %s by %s scale".formatted(size - 1, size, size))
            .check(v, v > size - 1);
    this.scale = scale;
    diagonal = new Chi[factor.rank()];
    Arrays.setAll(diagonal, k -> new Chi(v - k));
  }

  @Override
  public int dimension() {
    return size * size;
  }

  @Override
  public void draw(long word, double[] out, int at) {
    int rank = factor.rank();
    try (Scratch scratch = Scratch.take()) {
      double[][] root = scratch.columns(size + 1, size);
      double[] column = root[size];
      SideStream side = new SideStream(word);
      for (int c = 0; c < rank; c++) {
        column[c] = diagonal[c].sampler().sample(side.nextLong());
        for (int k = c + 1; k < rank; k++) {
          column[k] = NormalZiggurat.sample(side.nextLong());
        }
        for (int i = 0; i < size; i++) {
          root[i][c] = dot(factor.row(i), column, c, factor.row(i).length);
        }
      }
      for (int i = 0; i < size; i++) {
        for (int j = 0; j <= i; j++) {
          out[at + i * size + j] = dot(root[i], root[j], 0, rank);
          out[at + j * size + i] = out[at + i * size + j];
        }
      }
    }
  }

  private static double dot(double[] a, double[] b, int from, int to) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  @Override
  public double logPdf(double[] x) {
    if (factor.rank() < size) {
      return Double.NaN;
    }
    // The point is factored in the order of the scale's pivots, so that T is a triangle.
    double[][] root = new double[size][size];
    Sum sum = Sum.of(-(size + 1) * factor.logVolume(), -size * MathConstants.LN_2);
    for (int c = 0; c < size; c++) {
      int pivot = factor.pivot(c);
      double length = Math.sqrt(x[pivot * size + pivot] - dot(root[pivot], root[pivot], 0, c));
      double[] column = new double[size];
      for (int k = c; k < size; k++) {
        int i = factor.pivot(k);
        double entry = x[i * size + pivot];
        double unit = Math.sqrt(x[i * size + i]) * Math.sqrt(x[pivot * size + pivot]);
        if (!(length > 0 && Math.abs(entry - x[pivot * size + i]) <= OFF_SUPPORT * unit)) {
          return Double.NEGATIVE_INFINITY;
        }
        column[i] = (entry - dot(root[i], root[pivot], 0, c)) / length;
        root[i][c] = column[i];
      }
      double[] t = factor.solve(column);
      sum.add(diagonal[c].logPdf(t[c]) - (size - c) * log(t[c]));
      for (int k = c + 1; k < size; k++) {
        sum.add(Gaussian.logPdf(t[k]));
      }
    }
    return sum.getAsDouble();
  }

  @Override
  public double mean(int i) {
    return v * scale[i / size][i % size];
  }

  @Override
  public double covariance(int i, int j) {
    double[] row = scale[i / size];
    double[] column = scale[i % size];
    return v * (row[j / size] * column[j % size] + row[j % size] * column[j / size]);
  }

  /** Offers this distribution as {@code wishart}. */
  @AutoService(VectorDistributionProvider.class)
  public static final class Provider extends VectorLawProvider {
    /** Called by the service loader. */
    public Provider() {
      super("wishart", "Covariance matrices, written row by row");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(
          MultivariateT.degreesOfFreedom(), Parameter.finite("scale").alias("sigma").matrix());
    }

    @Override
    VectorLaw law(Parameters values) {
      return new Wishart(values.get("v"), values.getMatrix("scale"));
    }
  }
}
