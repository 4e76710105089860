package dev.variate.distributions;

import com.google.auto.service.AutoService;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.sampling.GammaDraws;
import dev.variate.distributions.transforms.GammaPower;
import java.util.List;

/**
 * The chi-square distribution: f(x) = x^(k/2 - 1) e^(-x/2) / (2^(k/2) Γ(k/2)), for x from 0. It is
 * {@link Gamma} with shape k/2 and rate 1/2; k need not be whole.
 *
 * <p>Sampled by the method of Marsaglia and Tsang (2000), "A simple method for generating gamma
 * variables".
 */
public final class ChiSquare extends Transformed {
  private static final long serialVersionUID = 1;
  private static final Parameter K = Parameter.positive("k");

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
  public Sampler sampler() {
    return GammaDraws.gamma(k / 2, 0.5);
  }

  @Override
  public double mean() {
    return k;
  }

  @Override
  public double variance() {
    return 2 * k;
  }

  @Override
  public double standardDeviation() {
    return k > 1 ? 2 * Math.sqrt(k / 2) : Math.sqrt(2 * k);
  }

  @Override
  public double skewness() {
    return Math.sqrt(8) / Math.sqrt(k);
  }

  @Override
  public double kurtosis() {
    return 12 / k;
  }

  @Override
  public double mode() {
    return Math.max(k - 2, 0);
  }

  @Override
  GammaPower newTransform() {
    return GammaPower.scaled(k / 2, 0.5);
  }

  @Override
  Object[] arguments() {
    return new Object[] {k};
  }

  private Object readResolve() {
    return new ChiSquare(k);
  }

  /** Offers this distribution as {@code chisquare}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "chisquare";
    }

    @Override
    public List<String> aliases() {
      return List.of("chi-squared", "chi2", "chisq");
    }

    @Override
    public String summary() {
      return "The sum of k squared standard normal values";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(K);
    }

    @Override
    public ChiSquare create(Parameters values) {
      return new ChiSquare(values.get("k"));
    }
  }
}
