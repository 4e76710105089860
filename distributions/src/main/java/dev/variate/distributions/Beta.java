package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.timesPower;

import com.google.auto.service.AutoService;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Support;
import dev.variate.distributions.sampling.GammaDraws;
import dev.variate.distributions.transforms.BetaShare;
import java.util.List;

/**
 * The beta distribution: f(x) = x^(α - 1) (1 - x)^(β - 1) / B(α, β), for x from 0 to 1.
 *
 * <p>Sampled as the share of one gamma value in the sum of two, by the method of Marsaglia and
 * Tsang (2000), "A simple method for generating gamma variables". The tails follow DiDonato and
 * Morris (1992), "Significant digit computation of the incomplete beta function ratios".
 */
public final class Beta extends Transformed {
  private static final long serialVersionUID = 1;
  private static final Parameter ALPHA = Parameter.positive("alpha");
  private static final Parameter BETA = Parameter.positive("beta");

  private final double alpha;
  private final double beta;

  /** Whether the density is a low power of x or of 1 - x, so that a few products give it. */
  private final transient boolean isMonomial;

  /**
   * Checks the parameters.
   *
   * @param alpha the shape at 0
   * @param beta the shape at 1
   */
  public Beta(double alpha, double beta) {
    this.alpha = ALPHA.check(alpha);
    this.beta = BETA.check(beta);
    double other = alpha * beta;
    isMonomial = (alpha == 1 || beta == 1) && other <= 8 && other == (int) other;
  }

  /** The shape at 0. */
  public double alpha() {
    return alpha;
  }

  /** The shape at 1. */
  public double beta() {
    return beta;
  }

  @Override
  public Sampler sampler() {
    return GammaDraws.beta(alpha, beta);
  }

  @Override
  public Support support() {
    return new Support(0, 1);
  }

  @Override
  public double pdf(double x) {
    if (isMonomial && x > 0 && x < 1) {
      return beta == 1
          ? timesPower(alpha, x, (int) alpha - 1)
          : timesPower(beta, 1 - x, (int) beta - 1);
    }
    return super.pdf(x);
  }

  @Override
  public double cdf(double x) {
    return isMonomial && beta == 1 && x > 0 && x < 1 ? timesPower(1, x, (int) alpha) : super.cdf(x);
  }

  @Override
  public double mean() {
    return share(alpha, beta);
  }

  @Override
  public double variance() {
    return share(alpha, beta) * share(beta, alpha) / 2 / (half() + 0.5);
  }

  @Override
  public double standardDeviation() {
    double total = 2 * Math.sqrt(half() / 2 + 0.25);
    return Math.sqrt(share(alpha, beta)) * Math.sqrt(share(beta, alpha)) / total;
  }

  @Override
  public double skewness() {
    return tilt() * (Math.sqrt(half() / 2 + 0.25) / (half() + 1)) * 2;
  }

  @Override
  public double kurtosis() {
    double scale = 3 / (half() + 1.5);
    return tilt() * scale * tilt() * ((half() + 0.5) / (half() + 1)) - scale;
  }

  @Override
  public double mode() {
    if (alpha > 1 && beta > 1) {
      return share(alpha - 1, beta - 1);
    }
    return alpha < 1 || (alpha == 1 && beta >= 1) ? 0 : 1;
  }

  @Override
  BetaShare newTransform() {
    return new BetaShare(alpha, beta);
  }

  /** Half the sum of the shapes; the sum itself may overflow. */
  private double half() {
    return alpha / 2 + beta / 2;
  }

  private double tilt() {
    return (beta - alpha) / Math.sqrt(Math.max(alpha, beta)) / Math.sqrt(Math.min(alpha, beta));
  }

  private static double share(double a, double b) {
    return Double.isFinite(a + b) ? a / (a + b) : 1 / (1 + b / a);
  }

  @Override
  Object[] arguments() {
    return new Object[] {alpha, beta};
  }

  private Object readResolve() {
    return new Beta(alpha, beta);
  }

  /** Offers this distribution as {@code beta}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "beta";
    }

    @Override
    public String summary() {
      return "A proportion from 0 to 1, with shapes alpha and beta";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(ALPHA, BETA);
    }

    @Override
    public Beta create(Parameters values) {
      return new Beta(values.get("alpha"), values.get("beta"));
    }
  }
}
