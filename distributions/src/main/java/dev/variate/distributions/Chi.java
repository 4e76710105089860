package dev.variate.distributions;

import static dev.variate.distributions.spelling.CommonParameters.degreesOfFreedom;
import static java.lang.Math.max;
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
import dev.variate.distributions.numerics.moments.RootMoments;
import dev.variate.distributions.sampling.DirectGamma;
import dev.variate.distributions.sampling.GammaDraws;
import java.util.List;

/**
 * The chi distribution: f(x) = x^(k - 1) e^(-x²/2) / (2^(k/2 - 1) Γ(k/2)), for x from 0. Its square
 * is {@link ChiSquare}; k need not be an integer.
 *
 * <p>Sampled as the root of a gamma value, by the method of Marsaglia and Tsang (2000), "A simple
 * method for generating gamma variables".
 */
public final class Chi extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter K = degreesOfFreedom("k");

  private final double k;

  /**
   * Checks the parameters.
   *
   * @param k the degrees of freedom
   */
  public Chi(double k) {
    this.k = K.check(k);
  }

  /** The degrees of freedom. */
  public double k() {
    return k;
  }

  @Override
  protected Sampler newSampler() {
    return GammaDraws.chi(k);
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {k};
  }

  @Override
  protected Formulas newFormulas() {
    return new GammaPower(k / 2, ExtendedDouble.of(0.5), 2) {
      @Override
      protected Moments moments() {
        RootMoments root = new RootMoments(k / 2);
        return Moments.withVariance(
            sqrt(k) * root.mean(), 2 * root.varianceTimesShape(), root.skewness(), root.kurtosis());
      }

      @Override
      protected double mode() {
        return sqrt(max(k - 1, 0));
      }
    };
  }

  /** Offers this distribution as {@code chi}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super("chi", "The length of a vector of k standard normal values");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(K);
    }

    @Override
    public Chi create(Parameters values) {
      return new Chi(values.get("k"));
    }

    @Override
    public Chi create(double k, double b, double c) {
      return new Chi(k);
    }

    @Override
    public double sample(long word, double k, double b, double c) {
      return DirectGamma.chi(word, k);
    }
  }
}
