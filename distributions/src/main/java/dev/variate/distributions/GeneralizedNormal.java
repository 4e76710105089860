package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.MathConstants.LN_2;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static dev.variate.distributions.numerics.special.LogGamma.logGamma1p;
import static dev.variate.distributions.spelling.CommonParameters.location;
import static dev.variate.distributions.spelling.CommonParameters.scale;
import static dev.variate.distributions.spelling.CommonParameters.shape;
import static java.lang.Math.abs;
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
import dev.variate.distributions.formulas.SymmetricTransform;
import dev.variate.distributions.numerics.curves.PowerHazard;
import dev.variate.distributions.sampling.GammaDraws;
import dev.variate.distributions.spelling.CommonParameters;
import dev.variate.distributions.spelling.Spellings;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;

/**
 * The generalized normal distribution: f(x) = β exp(-(|x - μ| / α)^β) / (2α Γ(1 / β)). It is {@link
 * Laplace} at β = 1, and {@link Normal} with σ = α / √2 at β = 2. See Nadarajah (2005), "A
 * generalized normal distribution", Journal of Applied Statistics 32.
 *
 * <p>For example, {@code new GeneralizedNormal(0, 1, 1).variance()} is 2. It is sampled as μ + α U
 * G^(1 / β), with U uniform on (-1, 1) and G a gamma value of shape 1 + 1 / β: Walker and
 * Gutiérrez-Peña (1999), "Robustifying Bayesian procedures".
 */
public final class GeneralizedNormal extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter MU = location("mu").alias("mean");
  private static final Parameter ALPHA = scale("alpha");
  private static final Parameter BETA = shape("beta");

  private final double mu;
  private final double alpha;
  private final double beta;

  /**
   * Checks the parameters.
   *
   * @param mu the location, which is the mean
   * @param alpha the scale
   * @param beta the shape
   */
  public GeneralizedNormal(double mu, double alpha, double beta) {
    this.mu = MU.check(mu);
    this.alpha = ALPHA.check(alpha);
    this.beta = BETA.check(beta);
  }

  /** The location, which is the mean. */
  public double mu() {
    return mu;
  }

  /** The scale. */
  public double alpha() {
    return alpha;
  }

  /** The shape. */
  public double beta() {
    return beta;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {mu, alpha, beta};
  }

  @Override
  protected Sampler newSampler() {
    return GammaDraws.exponentialPower(mu, alpha, beta);
  }

  @Override
  protected Formulas newFormulas() {
    GeneralizedGamma distance = new GeneralizedGamma(alpha, 1, beta);
    double t = Math.min(1 / beta, 1e300);
    double logFactorial = logGamma1p(t);
    return new SymmetricTransform(mu, 1) {
      @Override
      protected double pdf(double x) {
        return timesExp(0.5, -PowerHazard.of(abs(z(x)), beta, alpha) - logFactorial, alpha);
      }

      @Override
      protected double logPdf(double x) {
        return -PowerHazard.of(abs(z(x)), beta, alpha) - (logFactorial + LN_2 + log(alpha));
      }

      @Override
      protected double standardCdf(double z) {
        return z < 0 ? distance.sf(-z) / 2 : 1 - distance.sf(z) / 2;
      }

      @Override
      protected double standardLogCdf(double z) {
        return z < 0 ? distance.logSf(-z) - LN_2 : log1p(0 - distance.sf(z) / 2);
      }

      @Override
      protected double standardQuantile(double p) {
        return p < 0.5 ? -distance.isf(2 * p) : distance.isf(2 * (1 - p));
      }

      @Override
      protected Moments moments() {
        double second = logGamma1p(3 * t);
        return Moments.withStandardDeviation(
            mu,
            timesExp(alpha, (second - logFactorial) / 2, sqrt(3)),
            0,
            beta == 2 ? 0 : 1.8 * exp(logGamma1p(5 * t) + logFactorial - 2 * second) - 3);
      }

      @Override
      protected double entropy() {
        return t + logFactorial + LN_2 + log(alpha);
      }
    };
  }

  /** Offers this distribution as {@code generalized-normal}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "generalized-normal",
          "A symmetric bell whose shape beta runs from laplace at 1 through normal at 2 towards uniform",
          "gennorm",
          "exponential-power");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(MU, ALPHA, BETA);
    }

    @Override
    public GeneralizedNormal create(Parameters values) {
      return new GeneralizedNormal(values.get("mu"), values.get("alpha"), values.get("beta"));
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .by(
              new Spelling.Named(
                  List.of(MU, CommonParameters.sd(Parameter.nonNegative("sd")), BETA),
                  given -> {
                    double beta = given.get("beta");
                    return List.of(
                        given.get("mu"),
                        given.get("sd") / new GeneralizedNormal(0, 1, beta).standardDeviation(),
                        beta);
                  }))
          .list();
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.at(1, values, parameters(), values[0]);
    }
  }
}
