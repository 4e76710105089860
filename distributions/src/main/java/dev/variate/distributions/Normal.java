package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Affine.locate;
import static dev.variate.distributions.numerics.elementary.Affine.standardize;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.spelling.CommonParameters.location;
import static dev.variate.distributions.spelling.CommonParameters.sd;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.DirectProvider;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.LimitingCase;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.ParametricDistribution;
import dev.variate.api.Sampler;
import dev.variate.api.Spelling;
import dev.variate.distributions.formulas.NormalFormulas;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.sampling.DirectDraws;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.spelling.Spellings;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The normal distribution: f(x) = exp(-z² / 2) / (σ √(2π)), where z = (x - μ) / σ.
 *
 * <p>Sampled with the ziggurat of McFarland (2016), "A modified ziggurat algorithm for generating
 * exponentially and normally distributed pseudorandom numbers". The quantile is Wichura's algorithm
 * AS 241 (1988).
 *
 * @param mu the mean
 * @param sigma the standard deviation
 */
public record Normal(double mu, double sigma) implements ParametricDistribution {
  private static final Parameter MU =
      location("mu").alias("mean").meaning("the mean").withDefault(0);
  private static final Parameter SIGMA =
      sd(Parameter.positive("sigma")).alias("scale").withDefault(1);

  /** Checks the parameters. */
  public Normal {
    MU.check(mu);
    SIGMA.check(sigma);
  }

  @Override
  public Sampler sampler() {
    return Draw.normal().scaled(mu, sigma);
  }

  @Override
  public double sample(RandomGenerator random) {
    return DirectDraws.normal(random.nextLong(), mu, sigma);
  }

  // These cost so little that a call through the formulas would double their time.

  @Override
  public double pdf(double x) {
    return Gaussian.pdf(standardize(x, mu, sigma), sigma);
  }

  @Override
  public double logPdf(double x) {
    return Double.isNaN(x) ? x : Gaussian.logPdf(standardize(x, mu, sigma)) - log(sigma);
  }

  @Override
  public double cdf(double x) {
    return Gaussian.cdf(standardize(x, mu, sigma));
  }

  @Override
  public double quantile(double p) {
    return locate(Gaussian.quantile(p), mu, sigma);
  }

  @Override
  public Formulas formulas() {
    return new NormalFormulas(mu, sigma);
  }

  /** Offers this distribution as {@code normal}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "normal",
          "The bell curve with mean mu and standard deviation sigma",
          "gaussian",
          "gauss",
          "norm");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(MU, SIGMA);
    }

    @Override
    public Normal create(Parameters values) {
      return new Normal(values.get("mu"), values.get("sigma"));
    }

    @Override
    public Normal create(double mu, double sigma, double c) {
      return new Normal(mu, sigma);
    }

    @Override
    public double sample(long word, double mu, double sigma, double c) {
      return DirectDraws.normal(word, mu, sigma);
    }

    @Override
    public void fill(
        long[] words, double[] mu, double[] sigma, double[] c, double[] out, int count) {
      DirectDraws.scaled(Draw.normal(), words, mu, sigma, out, count);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .by(
              MU,
              Parameter.nonNegative("variance").alias("var"),
              (mu, variance) -> List.of(mu, Math.sqrt(variance)))
          .percentilesOnly()
          .locationAndScaleOf(new Normal(0, 1), List::of)
          .list();
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.ofScale(values);
    }
  }
}
