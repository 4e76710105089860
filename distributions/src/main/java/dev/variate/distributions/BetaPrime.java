package dev.variate.distributions;

import static dev.variate.distributions.spelling.CommonParameters.firstShape;
import static dev.variate.distributions.spelling.CommonParameters.secondShape;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DirectProvider;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Spelling;
import dev.variate.distributions.formulas.BetaOdds;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.sampling.DirectGamma;
import dev.variate.distributions.sampling.GammaDraws;
import dev.variate.distributions.spelling.Spellings;
import java.util.List;

/**
 * The beta prime distribution: f(x) = x^(α - 1) (1 + x)^(-α - β) / B(α, β), for x from 0. Only its
 * moments of order below β are finite.
 *
 * <p>Sampled as the quotient of two gamma values, by the method of Marsaglia and Tsang (2000), "A
 * simple method for generating gamma variables". The tails follow DiDonato and Morris (1992),
 * "Significant digit computation of the incomplete beta function ratios".
 */
public final class BetaPrime extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter ALPHA = firstShape("alpha");
  private static final Parameter BETA = secondShape("beta");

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
  protected Sampler newSampler() {
    return GammaDraws.betaPrime(alpha, beta);
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {alpha, beta};
  }

  @Override
  protected Formulas newFormulas() {
    return new BetaOdds(alpha, beta, ExtendedDouble.of(1), alpha / (beta - 1));
  }

  /** Offers this distribution as {@code betaprime}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "betaprime",
          "The odds of a beta value, with shapes alpha and beta",
          "inverted-beta",
          "beta-second-kind");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(ALPHA, BETA);
    }

    @Override
    public BetaPrime create(Parameters values) {
      return new BetaPrime(values.get("alpha"), values.get("beta"));
    }

    @Override
    public BetaPrime create(double alpha, double beta, double c) {
      return new BetaPrime(alpha, beta);
    }

    @Override
    public double sample(long word, double alpha, double beta, double c) {
      return DirectGamma.betaPrime(word, alpha, beta);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .byMeanAndSd(
              Parameter.positive("mean"),
              (mean, sd) -> {
                double excess = mean / sd * ((mean + 1) / sd);
                return List.of(mean * (1 + excess), 2 + excess);
              })
          .shapesOf(BetaPrime::new)
          .list();
    }
  }
}
