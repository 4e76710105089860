package dev.variate.distributions;

import com.google.auto.service.AutoService;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.moments.RootMoments;
import dev.variate.distributions.sampling.GammaDraws;
import dev.variate.distributions.transforms.GammaPower;
import java.util.List;

/**
 * The chi distribution: f(x) = x^(k - 1) e^(-x²/2) / (2^(k/2 - 1) Γ(k/2)), for x from 0. Its square
 * is {@link ChiSquare}; k need not be whole.
 *
 * <p>Sampled as the root of a gamma value, by the method of Marsaglia and Tsang (2000), "A simple
 * method for generating gamma variables".
 */
public final class Chi extends Transformed {
  private static final long serialVersionUID = 1;
  private static final Parameter K = Parameter.positive("k");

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
  public Sampler sampler() {
    return GammaDraws.chi(k);
  }

  @Override
  public double mean() {
    return Math.sqrt(k) * moments().mean();
  }

  @Override
  public double variance() {
    return 2 * moments().varianceTimesShape();
  }

  @Override
  public double skewness() {
    return moments().skewness();
  }

  @Override
  public double kurtosis() {
    return moments().kurtosis();
  }

  @Override
  public double mode() {
    return Math.sqrt(Math.max(k - 1, 0));
  }

  @Override
  GammaPower newTransform() {
    return GammaPower.root(k / 2, ExtendedDouble.of(0.5));
  }

  private RootMoments moments() {
    return new RootMoments(k / 2);
  }

  @Override
  Object[] arguments() {
    return new Object[] {k};
  }

  private Object readResolve() {
    return new Chi(k);
  }

  /** Offers this distribution as {@code chi}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "chi";
    }

    @Override
    public String summary() {
      return "The length of a vector of k standard normal values";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(K);
    }

    @Override
    public Chi create(Parameters values) {
      return new Chi(values.get("k"));
    }
  }
}
