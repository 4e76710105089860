package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Affine.locate;
import static dev.variate.distributions.numerics.elementary.Affine.standardize;
import static dev.variate.distributions.numerics.elementary.Elementary.log;

import com.google.auto.service.AutoService;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.sampling.Draw;
import java.util.List;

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
public record Normal(double mu, double sigma) implements Distribution.WordSampled {
  private static final Parameter MU = Parameter.finite("mu").withDefault(0);
  private static final Parameter SIGMA = Parameter.positive("sigma").withDefault(1);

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
  public double pdf(double x) {
    return Gaussian.pdf(z(x), sigma);
  }

  @Override
  public double logPdf(double x) {
    return Gaussian.logPdf(z(x)) - log(sigma);
  }

  @Override
  public double cdf(double x) {
    return Gaussian.cdf(z(x));
  }

  @Override
  public double logCdf(double x) {
    return Gaussian.logCdf(z(x));
  }

  @Override
  public double sf(double x) {
    return Gaussian.sf(z(x));
  }

  @Override
  public double logSf(double x) {
    return Gaussian.logSf(z(x));
  }

  @Override
  public double quantile(double p) {
    return locate(Gaussian.quantile(p), mu, sigma);
  }

  @Override
  public double isf(double q) {
    return locate(-Gaussian.quantile(q), mu, sigma);
  }

  @Override
  public double mean() {
    return mu;
  }

  @Override
  public double variance() {
    return sigma * sigma;
  }

  @Override
  public double standardDeviation() {
    return sigma;
  }

  @Override
  public double skewness() {
    return 0;
  }

  @Override
  public double kurtosis() {
    return 0;
  }

  @Override
  public double entropy() {
    return log(sigma) + Gaussian.ENTROPY;
  }

  @Override
  public double mode() {
    return mu;
  }

  private double z(double x) {
    return standardize(x, mu, sigma);
  }

  /** Offers this distribution as {@code normal}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "normal";
    }

    @Override
    public List<String> aliases() {
      return List.of("gaussian", "gauss", "norm");
    }

    @Override
    public String summary() {
      return "The bell curve with mean mu and standard deviation sigma";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(MU, SIGMA);
    }

    @Override
    public Normal create(Parameters values) {
      return new Normal(values.get("mu"), values.get("sigma"));
    }
  }
}
