package dev.variate.distributions;

import com.google.auto.service.AutoService;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.sampling.GammaDraws;
import dev.variate.distributions.transforms.BetaOdds;
import java.util.List;

/**
 * The beta prime distribution: f(x) = x^(α - 1) (1 + x)^(-α - β) / B(α, β), for x from 0. Only its
 * moments of order below β are finite.
 *
 * <p>Sampled as the quotient of two gamma values, by the method of Marsaglia and Tsang (2000), "A
 * simple method for generating gamma variables". The tails follow DiDonato and Morris (1992),
 * "Significant digit computation of the incomplete beta function ratios".
 */
public final class BetaPrime extends Transformed {
  private static final long serialVersionUID = 1;
  private static final Parameter ALPHA = Parameter.positive("alpha");
  private static final Parameter BETA = Parameter.positive("beta");

  private final double alpha;
  private final double beta;

  /**
   * Checks the parameters.
   *
   * @param alpha the shape at 0
   * @param beta the shape of the upper tail
   */
  public BetaPrime(double alpha, double beta) {
    this.alpha = ALPHA.check(alpha);
    this.beta = BETA.check(beta);
  }

  /** The shape at 0. */
  public double alpha() {
    return alpha;
  }

  /** The shape of the upper tail. */
  public double beta() {
    return beta;
  }

  @Override
  public Sampler sampler() {
    return GammaDraws.betaPrime(alpha, beta);
  }

  @Override
  public double mean() {
    return beta > 1 ? alpha / (beta - 1) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double variance() {
    return newTransform().variance();
  }

  @Override
  public double standardDeviation() {
    return newTransform().standardDeviation();
  }

  @Override
  public double skewness() {
    return newTransform().skewness();
  }

  @Override
  public double kurtosis() {
    return newTransform().kurtosis();
  }

  @Override
  public double mode() {
    return newTransform().mode();
  }

  @Override
  BetaOdds newTransform() {
    return new BetaOdds(alpha, beta, ExtendedDouble.of(1));
  }

  @Override
  Object[] arguments() {
    return new Object[] {alpha, beta};
  }

  private Object readResolve() {
    return new BetaPrime(alpha, beta);
  }

  /** Offers this distribution as {@code betaprime}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "betaprime";
    }

    @Override
    public List<String> aliases() {
      return List.of("inverted-beta", "beta-second-kind");
    }

    @Override
    public String summary() {
      return "The odds of a beta value, with shapes alpha and beta";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(ALPHA, BETA);
    }

    @Override
    public BetaPrime create(Parameters values) {
      return new BetaPrime(values.get("alpha"), values.get("beta"));
    }
  }
}
