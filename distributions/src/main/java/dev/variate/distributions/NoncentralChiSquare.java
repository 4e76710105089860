package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Scaled.powerAtZero;
import static dev.variate.distributions.spelling.CommonParameters.degreesOfFreedom;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Spelling;
import dev.variate.api.Support;
import dev.variate.distributions.formulas.LogTailFormulas;
import dev.variate.distributions.numerics.curves.MarcumQ;
import dev.variate.distributions.numerics.curves.SinhAxis;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.elementary.LogTail;
import dev.variate.distributions.sampling.NoncentralDraw;
import dev.variate.distributions.spelling.CommonParameters;
import dev.variate.distributions.spelling.Spellings;
import java.util.List;

/**
 * The noncentral chi-square distribution: {@link ChiSquare} with k + 2J degrees of freedom, for a
 * Poisson J of mean λ / 2. For example, {@code new NoncentralChiSquare(3, 5)} is the sum of the
 * squares of three unit normal values whose means' squares add up to 5.
 *
 * <p>From k = 1 it is sampled as (Z + √λ)² plus a central value. Below, it is a central value plus
 * one with no degrees of freedom: Siegel (1979), "The noncentral chi-squared distribution with zero
 * degrees of freedom and testing for uniformity".
 */
public final class NoncentralChiSquare extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter K = degreesOfFreedom("k");
  private static final Parameter LAMBDA =
      CommonParameters.noncentrality(Parameter.nonNegative("lambda"));

  private final double k;
  private final double lambda;

  /**
   * Checks the parameters.
   *
   * @param k the degrees of freedom
   * @param lambda the noncentrality
   */
  public NoncentralChiSquare(double k, double lambda) {
    this.k = K.check(k);
    this.lambda = LAMBDA.check(lambda);
  }

  /** The degrees of freedom. */
  public double k() {
    return k;
  }

  /** The noncentrality. */
  public double lambda() {
    return lambda;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {k, lambda};
  }

  @Override
  protected Formulas newFormulas() {
    if (lambda == 0) {
      return Formulas.of(new ChiSquare(k));
    }
    MarcumQ marcum = new MarcumQ(k / 2, lambda / 2);
    return new LogTailFormulas(Support.NON_NEGATIVE, SinhAxis.LOGARITHMIC, 0, 1) {
      @Override
      protected double standardLogPdf(double x) {
        return x == 0
            ? log(powerAtZero(0.5, k - 2)) - lambda / 2
            : marcum.logKernel(ExtendedDouble.of(x).times(0.5)) - log(x);
      }

      @Override
      protected LogTail standardTail(double x) {
        return marcum.tail(ExtendedDouble.of(x).times(0.5));
      }

      @Override
      protected double standardGuess(double tail, boolean upper) {
        return 2 * marcum.guess(tail, upper).value();
      }

      @Override
      protected Moments moments() {
        double half = k / 2 + lambda / 2;
        double share = lambda / 2 / half;
        double widening = 1 + share;
        return new Moments(
            k + lambda,
            2 * k + 4 * lambda,
            2 * sqrt(half) * sqrt(widening),
            2 * (1 + 2 * share) / (widening * sqrt(widening)) / sqrt(half),
            6 * (1 + 3 * share) / (widening * widening) / half);
      }

      @Override
      protected double mode() {
        return k < 2 || (k == 2 && lambda <= 2)
            ? 0
            : modeBetween(max(k + lambda - 4, 0), k + lambda - 2);
      }

      @Override
      protected Sampler sampler() {
        return NoncentralDraw.chiSquare(k, lambda);
      }
    };
  }

  /** Offers this distribution as {@code noncentral-chisquare}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "noncentral-chisquare",
          "The sum of k squared unit normal values whose means' squares add up to lambda",
          "noncentral-chi-squared",
          "ncx2");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(K, LAMBDA);
    }

    @Override
    public NoncentralChiSquare create(Parameters values) {
      return new NoncentralChiSquare(values.get("k"), values.get("lambda"));
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .byMeanAndSd(
              Parameter.positive("mean"),
              (mean, sd) -> {
                double least = Math.sqrt(2 * mean);
                double limit = 2 * Math.sqrt(mean);
                Spellings.checkSd(sd, sd >= least, "at least", least);
                Spellings.checkSd(sd, sd < limit, "below", limit);
                double lambda = Math.max(0, sd * sd / 2 - mean);
                return List.of(mean - lambda, lambda);
              })
          .list();
    }
  }
}
