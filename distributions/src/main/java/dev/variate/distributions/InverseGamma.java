package dev.variate.distributions;

import static dev.variate.distributions.spelling.CommonParameters.scale;
import static dev.variate.distributions.spelling.CommonParameters.shape;
import static java.lang.Math.sqrt;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DirectProvider;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Spelling;
import dev.variate.distributions.formulas.GammaPower;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.moments.MomentsFrom;
import dev.variate.distributions.sampling.DirectGamma;
import dev.variate.distributions.sampling.GammaDraws;
import dev.variate.distributions.spelling.Spellings;
import java.util.List;

/**
 * The inverse gamma distribution: f(x) = β^α x^(-α - 1) e^(-β/x) / Γ(α), for x above 0. Only its
 * moments of order below α are finite.
 *
 * <p>Sampled as β over a gamma value, by the method of Marsaglia and Tsang (2000), "A simple method
 * for generating gamma variables".
 */
public final class InverseGamma extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter ALPHA = shape("alpha").alias("a");
  private static final Parameter BETA = scale("beta");

  private final double alpha;
  private final double beta;

  /**
   * Checks the parameters.
   *
   * @param alpha the shape
   * @param beta the scale
   */
  public InverseGamma(double alpha, double beta) {
    this.alpha = ALPHA.check(alpha);
    this.beta = BETA.check(beta);
  }

  /** The shape. */
  public double alpha() {
    return alpha;
  }

  /** The scale. */
  public double beta() {
    return beta;
  }

  @Override
  protected Sampler newSampler() {
    return GammaDraws.inverse(alpha, beta);
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {alpha, beta};
  }

  @Override
  protected Formulas newFormulas() {
    return new GammaPower(alpha, ExtendedDouble.of(beta), -1) {
      @Override
      protected Moments moments() {
        double mean = beta / (alpha - 1);
        double root = sqrt(alpha - 2);
        double kurtosis = (30 + 24 / (alpha - 3)) / (alpha - 4);
        return MomentsFrom.powerTail(
            alpha,
            new Moments(
                mean, mean * (mean / (alpha - 2)), mean / root, 4 * root / (alpha - 3), kurtosis));
      }

      @Override
      protected double mode() {
        return beta / (alpha + 1);
      }
    };
  }

  /** Offers this distribution as {@code invgamma}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "invgamma",
          "The reciprocal of a gamma value, with shape alpha and scale beta",
          "inverse-gamma");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(ALPHA, BETA);
    }

    @Override
    public InverseGamma create(Parameters values) {
      return new InverseGamma(values.get("alpha"), values.get("beta"));
    }

    @Override
    public InverseGamma create(double alpha, double beta, double c) {
      return new InverseGamma(alpha, beta);
    }

    @Override
    public double sample(long word, double alpha, double beta, double c) {
      return DirectGamma.inverse(word, alpha, beta);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .ambiguous(
              "libraries differ on whether it is the gamma's or the reciprocal's; give scale, where the mean is scale / (shape - 1)",
              "rate")
          .byMeanAndSd(
              Parameter.positive("mean"),
              (mean, sd) -> {
                double excess = mean / sd * (mean / sd);
                return List.of(2 + excess, mean * (1 + excess));
              })
          .shapeAndScaleOf(shape -> new InverseGamma(shape, 1), List::of)
          .list();
    }
  }
}
