package dev.variate.distributions.vectors.laws;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;

import com.google.auto.service.AutoService;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.VectorDistributionProvider;
import dev.variate.api.numerics.Cholesky;
import dev.variate.api.words.DerivedWords;
import dev.variate.distributions.StudentT;
import dev.variate.distributions.numerics.elementary.MathConstants;
import dev.variate.distributions.numerics.special.Gaussian;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.Sum;

/**
 * The t copula: a multivariate t vector, each coordinate put through its cdf. The coordinates share
 * one chi-square variable, so they are dependent even where the correlation is 0.
 *
 * <p>For a small v the t values overflow. Far out they are therefore held as the logarithm of the
 * odds x² / v, of which the tail is a plain power.
 */
public final class StudentCopula implements CopulaLaw {
  private static final double FAR = 80;

  private final double v;
  private final double[][] correlation;
  private final Cholesky factor;
  private final CorrelatedNormals normals;
  private final LogGammaVariate logGamma;
  private final StudentT margin;

  /** By correlation, since each takes a quadrature and large matrices repeat their entries. */
  private final Map<Double, Double> covariances = new ConcurrentHashMap<>();

  /** Far out, the tail is e to this power times the odds to the power -v / 2. */
  private final double logTailFactor;

  private StudentCopula(double v, double[][] correlation) {
    this.v = Math.max(v, 1e-300);
    this.correlation = correlation;
    factor = GaussianCopula.factor(correlation);
    normals = new CorrelatedNormals(factor);
    logGamma = new LogGammaVariate(this.v / 2);
    margin = new StudentT(this.v);
    logTailFactor =
        MultivariateT.logPeakRatio(this.v, 1) - Gaussian.LOG_SQRT_2PI - 0.5 * log(this.v);
  }

  @Override
  public int dimension() {
    return correlation.length;
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    normals.fill(words, out, offset, count);
    int dimension = dimension();
    for (int i = 0; i < count; i++) {
      double logChiSquare =
          MathConstants.LN_2 + logGamma.times(1, DerivedWords.secondStage(words[i]));
      for (int at = offset + i * dimension; at < offset + (i + 1) * dimension; at++) {
        double tail = tail(out[at], -logChiSquare);
        out[at] = CopulaLaw.inside(out[at] > 0 ? 1 - tail : tail);
      }
    }
  }

  /** The tail beyond the t value whose odds are y² times e to the shift. */
  private double tail(double y, double shift) {
    double logOdds = 2 * log(Math.abs(y)) + shift;
    return logOdds > FAR
        ? exp(logTailFactor - v / 2 * logOdds)
        : margin.sf(Math.sqrt(v) * exp(logOdds / 2));
  }

  /** The logarithm of the odds of the t value with this tail, if that is far out; or else 0. */
  private double farLogOdds(double tail) {
    double logOdds = 2 * (logTailFactor - log(tail)) / v;
    return logOdds > FAR ? logOdds : 0;
  }

  @Override
  public double logDensity(double[] u, double[] complement) {
    int dimension = u.length;
    if (factor.rank() < dimension) {
      return Double.NaN;
    }
    double[] tails = new double[dimension];
    Arrays.setAll(tails, i -> Math.min(u[i], complement[i]));
    double shift = farLogOdds(Arrays.stream(tails).min().orElseThrow());
    Sum sum =
        Sum.of(
            MultivariateT.logPeakRatio(v, dimension),
            -dimension * MultivariateT.logPeakRatio(v, 1),
            -factor.logVolume());
    double[] scaled = new double[dimension];
    for (int i = 0; i < dimension; i++) {
      double far = farLogOdds(tails[i]);
      double size = far > 0 ? Math.sqrt(v) : margin.isf(tails[i]);
      sum.add((v + 1) / 2 * (far > 0 ? far : MultivariateT.logBase(size, v)));
      scaled[i] = (u[i] < 0.5 ? -size : size) * exp((far - shift) / 2);
    }
    double distance = Euclidean.norm(factor.solve(scaled));
    double logBase =
        shift > 0 ? shift + log(distance / v * distance) : MultivariateT.logBase(distance, v);
    return sum.add(-(v + dimension) / 2 * logBase).getAsDouble();
  }

  @Override
  public DoubleFunction<DoubleUnaryOperator> conditional(int i, int j) {
    double rho = correlation[i][j];
    double deviation = GaussianCopula.residualDeviation(rho) / Math.sqrt(v + 1);
    StudentT residual = new StudentT(v + 1);
    Map<Double, Double> residuals = new HashMap<>();
    return s -> {
      double shift = farLogOdds(Gaussian.sf(Math.abs(s)));
      double root =
          Math.copySign(shift > 0 ? 1 : margin.isf(Gaussian.sf(Math.abs(s))) / Math.sqrt(v), s);
      double spread = deviation * (shift > 0 ? 1 : Math.sqrt(1 + root * root));
      return t -> {
        // Most nodes recur for every s, but those beside a margin's jump do not.
        if (residuals.size() > 1 << 16) {
          residuals.clear();
        }
        double size = residuals.computeIfAbsent(Math.abs(t), z -> residual.isf(Gaussian.sf(z)));
        double y = rho * root + spread * Math.copySign(size, t);
        return Math.copySign(Gaussian.quantile(tail(y, shift)), y);
      };
    };
  }

  @Override
  public double covariance(int i, int j) {
    if (i == j) {
      return 1.0 / 12;
    }
    double rho = correlation[i][j];
    return rho == 0 ? 0 : covariances.computeIfAbsent(rho, same -> integratedCovariance(i, j));
  }

  /** Offers this distribution as {@code t-copula}. */
  @AutoService(VectorDistributionProvider.class)
  public static final class Provider extends VectorLawProvider {
    /** Called by the service loader. */
    public Provider() {
      super("t-copula", "As gaussian-copula, with extremes that come together", "student-t-copula");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(MultivariateT.degreesOfFreedom(), GaussianCopula.correlationMatrix());
    }

    @Override
    VectorLaw law(Parameters values) {
      return new StudentCopula(values.get("v"), values.getMatrix("correlation"));
    }
  }
}
