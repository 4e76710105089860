package dev.variate.distributions;

import static dev.variate.distributions.spelling.CommonParameters.degreesOfFreedom;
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
import dev.variate.distributions.formulas.GammaPower;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.sampling.DirectGamma;
import dev.variate.distributions.sampling.GammaDraws;
import java.util.List;

/**
 * The chi-square distribution: f(x) = x^(k/2 - 1) e^(-x/2) / (2^(k/2) Γ(k/2)), for x from 0. It is
 * {@link Gamma} with shape k/2 and rate 1/2; k need not be an integer.
 *
 * <p>Sampled by the method of Marsaglia and Tsang (2000), "A simple method for generating gamma
 * variables".
 */
public final class ChiSquare extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter K = degreesOfFreedom("k").alias("mean");

  private final double k;

  /**
   * Checks the parameters.
   *
   * @param k the degrees of freedom
   */
  public ChiSquare(double k) {
    this.k = K.check(k);
  }

  /** The degrees of freedom. */
  public double k() {
    return k;
  }

  @Override
  protected Sampler newSampler() {
    return GammaDraws.gamma(k / 2, 0.5);
  }

  @Override
  protected double sampleOnce(long word) {
    return DirectGamma.gamma(word, k / 2, 0.5);
  }

  // This needs none of the formulas' set-up.
  @Override
  public double mean() {
    return k;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {k};
  }

  @Override
  protected Formulas newFormulas() {
    return new GammaPower(k / 2, ExtendedDouble.of(0.5), 1) {
      @Override
      protected Moments moments() {
        double deviation = k > 1 ? 2 * sqrt(k / 2) : sqrt(2 * k);
        return new Moments(k, 2 * k, deviation, sqrt(8) / sqrt(k), 12 / k);
      }

      @Override
      protected double mode() {
        return Math.max(k - 2, 0);
      }
    };
  }

  /** Offers this distribution as {@code chisquare}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "chisquare",
          "The sum of k squared standard normal values",
          "chi-squared",
          "chi2",
          "chisq");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(K);
    }

    @Override
    public ChiSquare create(Parameters values) {
      return new ChiSquare(values.get("k"));
    }

    @Override
    public ChiSquare create(double k, double b, double c) {
      return new ChiSquare(k);
    }

    @Override
    public double sample(long word, double k, double b, double c) {
      return DirectGamma.gamma(word, k / 2, 0.5);
    }
  }
}
