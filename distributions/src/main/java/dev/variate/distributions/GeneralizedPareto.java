package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Affine.locate;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static dev.variate.distributions.spelling.CommonParameters.location;
import static dev.variate.distributions.spelling.CommonParameters.scale;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.sqrt;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.LimitingCase;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Spelling;
import dev.variate.distributions.formulas.HazardFormulas;
import dev.variate.distributions.numerics.elementary.BoxCox;
import dev.variate.distributions.numerics.moments.MomentsFrom;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.sampling.ExponentialDraws;
import dev.variate.distributions.spelling.Spellings;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;

/**
 * The generalized Pareto distribution from μ upward: F(x) = 1 - (1 + ξ (x - μ) / σ)^(-1 / ξ), which
 * is exponential at ξ = 0. A negative ξ ends it at μ - σ / ξ; with a positive one, moments of order
 * 1 / ξ and above diverge. See Pickands (1975), "Statistical inference using extreme order
 * statistics", Annals of Statistics 3.
 *
 * <p>For example, {@code new GeneralizedPareto(0, 1, 0.5).sf(2)} is 1/4. It is sampled as μ + σ
 * (exp(ξ E) - 1) / ξ, with E standard exponential.
 */
public final class GeneralizedPareto extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter MU = location("mu").alias("threshold");
  private static final Parameter SIGMA = scale("sigma");
  private static final Parameter XI =
      Parameter.finite("xi").alias("shape", "c").meaning("the shape");

  private final double mu;
  private final double sigma;
  private final double xi;

  /**
   * Checks the parameters.
   *
   * @param mu the location, which is the lower limit
   * @param sigma the scale
   * @param xi the shape
   */
  public GeneralizedPareto(double mu, double sigma, double xi) {
    this.mu = MU.check(mu);
    this.sigma = SIGMA.check(sigma);
    this.xi = XI.check(xi);
  }

  /** The location, which is the lower limit. */
  public double mu() {
    return mu;
  }

  /** The scale. */
  public double sigma() {
    return sigma;
  }

  /** The shape. */
  public double xi() {
    return xi;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {mu, sigma, xi};
  }

  @Override
  protected Sampler newSampler() {
    return ExponentialDraws.boxCox(Draw.exponential(), xi, mu, sigma);
  }

  @Override
  protected Formulas newFormulas() {
    double end = xi < 0 ? BoxCox.limit(xi, mu, sigma) : POSITIVE_INFINITY;
    return new HazardFormulas(mu, end) {
      @Override
      protected double pdf(double x) {
        return timesExp(1, standardLogPdf(x), sigma);
      }

      @Override
      protected double logPdf(double x) {
        return standardLogPdf(x) - log(sigma);
      }

      private double standardLogPdf(double x) {
        return xi == -1 ? 0 : -(1 + xi) * (x == end ? POSITIVE_INFINITY : hazard(x));
      }

      @Override
      protected double hazard(double x) {
        return BoxCox.inverse(x, xi, mu, sigma);
      }

      @Override
      protected double logHazard(double x) {
        return logRatio(x - mu, sigma);
      }

      @Override
      protected double inverseHazard(double h) {
        return BoxCox.of(h, xi, mu, sigma);
      }

      @Override
      protected Moments moments() {
        double root = sqrt(1 - 2 * xi);
        // The kurtosis is 3 (1 - 2ξ) (2ξ² + ξ + 3) / ((1 - 3ξ) (1 - 4ξ)) - 3.
        return MomentsFrom.powerTail(
            xi > 0 ? 1 / xi : POSITIVE_INFINITY,
            Moments.withStandardDeviation(
                locate(1 / (1 - xi), mu, sigma),
                sigma / (1 - xi) / root,
                (1 + xi) / (1 - 3 * xi) * 2 * root,
                6
                    * ((1 + xi) / (1 - 3 * xi) - xi / (1 - 3 * xi) * xi * (6 + 2 * xi))
                    / (1 - 4 * xi)));
      }

      @Override
      protected double entropy() {
        return log(sigma) + (xi + 1);
      }

      @Override
      protected double mode() {
        return xi < -1 ? end : mu;
      }
    };
  }

  /** Offers this distribution as {@code generalized-pareto}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "generalized-pareto",
          "Excesses over a threshold mu, with scale sigma and shape xi; a positive xi gives a heavy tail",
          "gpd");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(MU, SIGMA, XI);
    }

    @Override
    public GeneralizedPareto create(Parameters values) {
      return new GeneralizedPareto(values.get("mu"), values.get("sigma"), values.get("xi"));
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .ambiguous(
              "it is xi in MATLAB, and -xi in Hosking's papers; give xi, which is above 0 for a heavy tail",
              "k")
          .list();
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.at(1, values, parameters(), values[0]);
    }
  }
}
