package dev.variate.distributions.vectors.laws;

import com.google.auto.service.AutoService;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.api.numerics.Cholesky;
import dev.variate.distributions.numerics.elementary.MathConstants;
import dev.variate.distributions.numerics.special.Gaussian;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.Sum;

/**
 * The Gaussian copula: correlated normals, each put through its cdf. The matrix is the correlation
 * of those normals, and neither Pearson's nor a rank correlation of the values. A singular one has
 * no density.
 */
public final class GaussianCopula implements CopulaLaw {
  private final double[][] correlation;
  private final Cholesky factor;
  private final CorrelatedNormals normals;

  private GaussianCopula(double[][] correlation) {
    this.correlation = correlation;
    factor = factor(correlation);
    normals = new CorrelatedNormals(factor);
  }

  static Parameter correlationMatrix() {
    return Parameter.finite("correlation").alias("corr", "rho").matrix();
  }

  static Cholesky factor(double[][] correlation) {
    for (int i = 0; i < Math.min(correlation.length, correlation[0].length); i++) {
      if (Math.abs(correlation[i][i] - 1) > Cholesky.ROUNDING) {
        throw new IllegalArgumentException(
            "correlation must have 1 on its diagonal, but correlation[%s][%s] is %s"
                .formatted(i, i, correlation[i][i]));
      }
    }
    return Cholesky.of("correlation", correlation);
  }

  /** √(1 - rho²), for a correlation that rounding may have put beyond 1. */
  static double residualDeviation(double rho) {
    return Math.sqrt(Math.max(0, (1 - rho) * (1 + rho)));
  }

  @Override
  public int dimension() {
    return correlation.length;
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    normals.fill(words, out, offset, count);
    for (int at = offset; at < offset + count * dimension(); at++) {
      out[at] = CopulaLaw.inside(Gaussian.cdf(out[at]));
    }
  }

  @Override
  public double logDensity(double[] u, double[] complement) {
    if (factor.rank() < u.length) {
      return Double.NaN;
    }
    double[] scores = new double[u.length];
    Arrays.setAll(scores, i -> CopulaLaw.score(u[i], complement[i]));
    double[] independent = factor.solve(scores);
    Sum sum = Sum.of(-factor.logVolume());
    for (int i = 0; i < u.length; i++) {
      sum.add(0.5 * (scores[i] - independent[i]) * (scores[i] + independent[i]));
    }
    return sum.getAsDouble();
  }

  @Override
  public DoubleFunction<DoubleUnaryOperator> conditional(int i, int j) {
    double rho = correlation[i][j];
    double deviation = residualDeviation(rho);
    return s -> t -> rho * s + deviation * t;
  }

  @Override
  public double covariance(int i, int j) {
    return i == j ? 1.0 / 12 : StrictMath.asin(correlation[i][j] / 2) / MathConstants.TWO_PI;
  }

  /** Offers this distribution as {@code gaussian-copula}. */
  @AutoService(VectorDistributionProvider.class)
  public static final class Provider extends VectorLawProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "gaussian-copula",
          "Uniforms from normals with this correlation, which is not that of the output",
          "normal-copula");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(correlationMatrix());
    }

    @Override
    VectorLaw law(Parameters values) {
      return new GaussianCopula(values.getMatrix("correlation"));
    }
  }
}
