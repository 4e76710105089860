package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.timesPower;
import static dev.variate.distributions.spelling.CommonParameters.firstShape;
import static dev.variate.distributions.spelling.CommonParameters.secondShape;
import static java.lang.Math.max;
import static java.lang.Math.min;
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
import dev.variate.distributions.formulas.BetaShare;
import dev.variate.distributions.sampling.DirectGamma;
import dev.variate.distributions.sampling.GammaDraws;
import dev.variate.distributions.spelling.Spellings;
import java.util.List;

/**
 * The beta distribution: f(x) = x^(α - 1) (1 - x)^(β - 1) / B(α, β), for x from 0 to 1.
 *
 * <p>Sampled as the share of one gamma value in the sum of two, by the method of Marsaglia and
 * Tsang (2000), "A simple method for generating gamma variables". The tails follow DiDonato and
 * Morris (1992), "Significant digit computation of the incomplete beta function ratios".
 */
public final class Beta extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter ALPHA = firstShape("alpha");
  private static final Parameter BETA = secondShape("beta");

  private final double alpha;
  private final double beta;

  /**
   * Checks the parameters.
   *
   * @param alpha the shape at 0
   * @param beta the shape at 1
   */
  public Beta(double alpha, double beta) {
    this.alpha = ALPHA.check(alpha);
    this.beta = BETA.check(beta);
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
  protected Sampler newSampler() {
    return GammaDraws.beta(alpha, beta);
  }

  @Override
  protected double sampleOnce(long word) {
    return DirectGamma.beta(word, alpha, beta);
  }

  // This needs none of the formulas' set-up.
  @Override
  public double mean() {
    return share(alpha, beta);
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {alpha, beta};
  }

  @Override
  protected Formulas newFormulas() {
    // A density that is a low power of x or of 1 - x needs only a few products.
    double other = alpha * beta;
    boolean isMonomial = (alpha == 1 || beta == 1) && other <= 8 && other == (int) other;
    return new BetaShare(alpha, beta) {
      @Override
      protected double pdf(double x) {
        if (isMonomial && x > 0 && x < 1) {
          return beta == 1
              ? timesPower(alpha, x, (int) alpha - 1)
              : timesPower(beta, 1 - x, (int) beta - 1);
        }
        return super.pdf(x);
      }

      @Override
      protected double cdf(double x) {
        return isMonomial && beta == 1 ? timesPower(1, x, (int) alpha) : super.cdf(x);
      }

      @Override
      protected Moments moments() {
        double half = alpha / 2 + beta / 2; // The sum itself may overflow.
        double mean = share(alpha, beta);
        double rest = share(beta, alpha);
        double root = sqrt(half / 2 + 0.25);
        double tilt = (beta - alpha) / sqrt(max(alpha, beta)) / sqrt(min(alpha, beta));
        double scale = 3 / (half + 1.5);
        return new Moments(
            mean,
            mean * rest / 2 / (half + 0.5),
            sqrt(mean) * sqrt(rest) / (2 * root),
            tilt * (root / (half + 1)) * 2,
            tilt * scale * tilt * ((half + 0.5) / (half + 1)) - scale);
      }

      @Override
      protected double mode() {
        if (alpha > 1 && beta > 1) {
          return share(alpha - 1, beta - 1);
        }
        return alpha < 1 || (alpha == 1 && beta >= 1) ? 0 : 1;
      }
    };
  }

  private static double share(double a, double b) {
    return Double.isFinite(a + b) ? a / (a + b) : 1 / (1 + b / a);
  }

  /** Offers this distribution as {@code beta}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super("beta", "A proportion from 0 to 1, with shapes alpha and beta");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(ALPHA, BETA);
    }

    @Override
    public Beta create(Parameters values) {
      return new Beta(values.get("alpha"), values.get("beta"));
    }

    @Override
    public Beta create(double alpha, double beta, double c) {
      return new Beta(alpha, beta);
    }

    @Override
    public double sample(long word, double alpha, double beta, double c) {
      return DirectGamma.beta(word, alpha, beta);
    }

    @Override
    public void fill(
        long[] words, double[] alpha, double[] beta, double[] c, double[] out, int count) {
      DirectGamma.beta(words, alpha, beta, out, count);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .byMeanAndSd(
              Parameter.between("mean", 0, 1),
              (mean, sd) -> {
                double limit = Math.sqrt(mean * (1 - mean));
                Spellings.checkSd(sd, sd < limit, "below", limit);
                double n = mean / sd * ((1 - mean) / sd) - 1;
                return List.of(mean * n, (1 - mean) * n);
              })
          .shapesOf(Beta::new)
          .list();
    }
  }
}
