package dev.variate.distributions;

import static dev.variate.distributions.spelling.CommonParameters.scale;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DirectProvider;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.LimitingCase;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Spelling;
import dev.variate.distributions.sampling.DirectDraws;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.spelling.Spellings;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;

/**
 * The half-normal distribution on [0, ∞), which is {@link FoldedNormal} with μ = 0: F(x) = erf(x /
 * (σ √2)). See Daniel (1959), "Use of half-normal plots in interpreting factorial two-level
 * experiments", Technometrics 1.
 *
 * <p>For example, {@code new HalfNormal(1).quantile(0.95)} is about 1.96. It is sampled as the
 * absolute value of a normal number.
 */
public final class HalfNormal extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter SIGMA = scale("sigma");

  private final double sigma;

  /**
   * Checks the parameter.
   *
   * @param sigma the scale, which is the standard deviation before folding
   */
  public HalfNormal(double sigma) {
    this.sigma = SIGMA.check(sigma);
  }

  /** The scale, which is the standard deviation before folding. */
  public double sigma() {
    return sigma;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {sigma};
  }

  @Override
  protected Sampler newSampler() {
    return Draw.halfNormal().times(sigma);
  }

  @Override
  protected Formulas newFormulas() {
    return Formulas.of(new FoldedNormal(0, sigma));
  }

  /** Offers this distribution as {@code half-normal}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "half-normal",
          "The absolute value of a normal number with mean 0 and standard deviation sigma",
          "halfnorm");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(SIGMA);
    }

    @Override
    public HalfNormal create(Parameters values) {
      return new HalfNormal(values.get("sigma"));
    }

    @Override
    public HalfNormal create(double sigma, double b, double c) {
      return new HalfNormal(sigma);
    }

    @Override
    public double sample(long word, double sigma, double b, double c) {
      return Math.abs(DirectDraws.normal(word, 0, sigma));
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .ambiguous(
              "libraries differ on whether it comes before or after folding; give sigma, which comes before",
              "sd",
              "variance")
          .scaleOf(new HalfNormal(1), List::of)
          .list();
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.when(values[0] == 0, 0);
    }
  }
}
