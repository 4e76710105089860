package dev.variate.distributions;

import static dev.variate.distributions.spelling.CommonParameters.rate;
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
import dev.variate.distributions.sampling.DirectGamma;
import dev.variate.distributions.sampling.GammaDraws;
import dev.variate.distributions.spelling.Spellings;
import java.util.List;

/**
 * The gamma distribution: f(x) = β^α x^(α - 1) e^(-βx) / Γ(α), for x from 0. β is a rate; where
 * another library takes a scale θ, pass 1 / θ.
 *
 * <p>Sampled by the method of Marsaglia and Tsang (2000), "A simple method for generating gamma
 * variables". With a shape far below 1 much of the mass lies under the least double, and those
 * draws are 0. The tails follow Temme (1979), "The asymptotic expansion of the incomplete gamma
 * functions".
 */
public final class Gamma extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter ALPHA = shape("alpha").alias("k", "a");
  private static final Parameter BETA = rate("beta");

  private final double alpha;
  private final double beta;

  /**
   * Checks the parameters.
   *
   * @param alpha the shape
   * @param beta the rate
   */
  public Gamma(double alpha, double beta) {
    this.alpha = ALPHA.check(alpha);
    this.beta = BETA.check(beta);
  }

  /** The shape. */
  public double alpha() {
    return alpha;
  }

  /** The rate. */
  public double beta() {
    return beta;
  }

  @Override
  protected Sampler newSampler() {
    return GammaDraws.gamma(alpha, beta);
  }

  @Override
  protected double sampleOnce(long word) {
    return DirectGamma.gamma(word, alpha, beta);
  }

  // These need none of the formulas' set-up.

  @Override
  public double mean() {
    return alpha / beta;
  }

  @Override
  public double variance() {
    return mean() / beta;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {alpha, beta};
  }

  @Override
  protected Formulas newFormulas() {
    return new GammaPower(alpha, ExtendedDouble.of(beta), 1) {
      @Override
      protected Moments moments() {
        return new Moments(mean(), variance(), sqrt(alpha) / beta, 2 / sqrt(alpha), 6 / alpha);
      }

      @Override
      protected double mode() {
        return Math.max(alpha - 1, 0) / beta;
      }
    };
  }

  /** Offers this distribution as {@code gamma}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super("gamma", "Gamma with shape alpha and rate beta (the reciprocal of the scale)");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(ALPHA, BETA);
    }

    @Override
    public Gamma create(Parameters values) {
      return new Gamma(values.get("alpha"), values.get("beta"));
    }

    @Override
    public Gamma create(double alpha, double beta, double c) {
      return new Gamma(alpha, beta);
    }

    @Override
    public double sample(long word, double alpha, double beta, double c) {
      return DirectGamma.gamma(word, alpha, beta);
    }

    @Override
    public void fill(
        long[] words, double[] alpha, double[] beta, double[] c, double[] out, int count) {
      DirectGamma.gamma(words, alpha, beta, out, count);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .byScale(ALPHA)
          .byMeanAndSd(
              Parameter.positive("mean"),
              (mean, sd) -> List.of(mean / sd * (mean / sd), mean / sd / sd))
          .shapeAndScaleOf(
              shape -> new Gamma(shape, 1), (shape, scale) -> List.of(shape, 1 / scale))
          .list();
    }
  }
}
