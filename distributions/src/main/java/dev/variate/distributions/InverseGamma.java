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
 * The inverse gamma distribution: f(x) = β^α x^(-α - 1) e^(-β/x) / Γ(α), for x above 0. Only its
 * moments of order below α are finite.
 *
 * <p>Sampled as β over a gamma value, by the method of Marsaglia and Tsang (2000), "A simple method
 * for generating gamma variables".
 */
public final class InverseGamma extends Transformed {
  private static final long serialVersionUID = 1;
  private static final Parameter ALPHA = Parameter.positive("alpha");
  private static final Parameter BETA = Parameter.positive("beta");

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
  public Sampler sampler() {
    return GammaDraws.inverse(alpha, beta);
  }

  @Override
  public double mean() {
    return alpha > 1 ? beta / (alpha - 1) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double variance() {
    return alpha > 2 ? mean() * (mean() / (alpha - 2)) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double standardDeviation() {
    return alpha > 2 ? mean() / Math.sqrt(alpha - 2) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double skewness() {
    if (alpha <= 3) {
      return alpha > 2 ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    return 4 * Math.sqrt(alpha - 2) / (alpha - 3);
  }

  @Override
  public double kurtosis() {
    if (alpha <= 4) {
      return alpha > 2 ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    return (30 + 24 / (alpha - 3)) / (alpha - 4);
  }

  @Override
  public double mode() {
    return beta / (alpha + 1);
  }

  @Override
  GammaPower newTransform() {
    return GammaPower.reciprocal(alpha, beta);
  }

  @Override
  Object[] arguments() {
    return new Object[] {alpha, beta};
  }

  private Object readResolve() {
    return new InverseGamma(alpha, beta);
  }

  /** Offers this distribution as {@code invgamma}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "invgamma";
    }

    @Override
    public List<String> aliases() {
      return List.of("inverse-gamma");
    }

    @Override
    public String summary() {
      return "The reciprocal of a gamma value, with shape alpha and scale beta";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(ALPHA, BETA);
    }

    @Override
    public InverseGamma create(Parameters values) {
      return new InverseGamma(values.get("alpha"), values.get("beta"));
    }
  }
}
