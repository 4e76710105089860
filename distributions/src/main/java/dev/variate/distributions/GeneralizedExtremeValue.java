package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.MathConstants.EULER;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static dev.variate.distributions.numerics.special.LogGamma.logGamma1p;
import static dev.variate.distributions.spelling.CommonParameters.location;
import static dev.variate.distributions.spelling.CommonParameters.scale;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.abs;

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
import dev.variate.distributions.formulas.ReversedHazardFormulas;
import dev.variate.distributions.numerics.elementary.BoxCox;
import dev.variate.distributions.numerics.moments.PowerMoments;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.sampling.ExponentialDraws;
import dev.variate.distributions.spelling.Spellings;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;

/**
 * The generalized extreme value distribution: F(x) = exp(-(1 + ξ (x - μ) / σ)^(-1 / ξ)), which is
 * {@link Gumbel} at ξ = 0. It starts at μ - σ / ξ for a positive ξ, and moments of order 1 / ξ and
 * above then diverge; for a negative ξ it ends there. SciPy's shape c is -ξ. See Jenkinson (1955),
 * "The frequency distribution of the annual maximum (or minimum) values of meteorological
 * elements", Quarterly Journal of the Royal Meteorological Society 81.
 *
 * <p>For example, {@code new GeneralizedExtremeValue(30, 5, 0.1).isf(0.01)} is the level that a
 * yearly maximum passes once a century. It is sampled as μ + σ (E^-ξ - 1) / ξ, with E standard
 * exponential.
 */
public final class GeneralizedExtremeValue extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter MU = location("mu");
  private static final Parameter SIGMA = scale("sigma");
  private static final Parameter XI = Parameter.finite("xi").alias("shape").meaning("the shape");

  /** A shape nearer to 0 than this changes no digit of a moment. */
  private static final double FLAT = 1e-20;

  private final double mu;
  private final double sigma;
  private final double xi;

  /**
   * Checks the parameters.
   *
   * @param mu the location
   * @param sigma the scale
   * @param xi the shape
   */
  public GeneralizedExtremeValue(double mu, double sigma, double xi) {
    this.mu = MU.check(mu);
    this.sigma = SIGMA.check(sigma);
    this.xi = XI.check(xi);
  }

  /** The location. */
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
    return ExponentialDraws.boxCox(Draw.exponential().log().times(-1), xi, mu, sigma);
  }

  @Override
  protected Formulas newFormulas() {
    double end = xi == 0 ? POSITIVE_INFINITY : BoxCox.limit(xi, mu, sigma);
    return new ReversedHazardFormulas(
        xi > 0 ? end : NEGATIVE_INFINITY, xi > 0 ? POSITIVE_INFINITY : end) {
      @Override
      protected double pdf(double x) {
        return timesExp(1, standardLogPdf(x), sigma);
      }

      @Override
      protected double logPdf(double x) {
        return standardLogPdf(x) - log(sigma);
      }

      private double standardLogPdf(double x) {
        double y = x == end ? xi * POSITIVE_INFINITY : logHazard(x);
        double h = exp(y);
        return h == POSITIVE_INFINITY || xi == -1 ? -h : (1 + xi) * y - h;
      }

      @Override
      protected double hazard(double x) {
        return exp(logHazard(x));
      }

      @Override
      protected double logHazard(double x) {
        return -BoxCox.inverse(x, xi, mu, sigma);
      }

      @Override
      protected double inverseHazard(double h) {
        return BoxCox.of(-log(h), xi, mu, sigma);
      }

      @Override
      protected Moments moments() {
        double shape = abs(xi) < FLAT ? FLAT : xi;
        Moments power = PowerMoments.ofExponential(-1 / shape, 1).affine(0, 1 / shape);
        double mean =
            xi < 1 ? BoxCox.of(logGamma1p(-shape) / shape, shape, mu, sigma) : POSITIVE_INFINITY;
        return Moments.withStandardDeviation(
            mean, sigma * power.standardDeviation(), power.skewness(), power.kurtosis());
      }

      @Override
      protected double entropy() {
        return log(sigma) + (EULER * (xi + 1) + 1);
      }

      @Override
      protected double mode() {
        return xi <= -1 ? end : BoxCox.of(-log1p(xi), xi, mu, sigma);
      }
    };
  }

  /** Offers this distribution as {@code gev}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "gev",
          "Maxima of any kind of values, with location mu, scale sigma and shape xi; a positive xi gives a heavy tail",
          "generalized-extreme-value");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(MU, SIGMA, XI);
    }

    @Override
    public GeneralizedExtremeValue create(Parameters values) {
      return new GeneralizedExtremeValue(values.get("mu"), values.get("sigma"), values.get("xi"));
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .ambiguous(
              "it is -xi in SciPy and in Hosking's papers, and xi in MATLAB; give xi, which is above 0 for a heavy tail",
              "c",
              "k")
          .list();
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.at(1, values, parameters(), values[0]);
    }
  }
}
