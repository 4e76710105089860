package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Math.sqrt;

import com.google.auto.service.AutoService;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Support;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.sampling.Draw;
import java.util.List;

/**
 * The lognormal distribution, of exp(X) for a normal X: F(x) = Φ((log x - μ) / σ) on (0, ∞). See
 * Aitchison and Brown (1957), "The Lognormal Distribution".
 *
 * <p>Sampled as the exponential of a normal number.
 *
 * @param mu the mean of the logarithm
 * @param sigma the standard deviation of the logarithm
 */
public record LogNormal(double mu, double sigma) implements Distribution.WordSampled {
  private static final Parameter MU = Parameter.finite("mu").withDefault(0);
  private static final Parameter SIGMA = Parameter.positive("sigma").withDefault(1);

  /** Below this sigma, exp(σ²) - 1 is σ², which may underflow. */
  private static final double NARROW = 1e-9;

  /** Checks the parameters. */
  public LogNormal {
    MU.check(mu);
    SIGMA.check(sigma);
  }

  @Override
  public Sampler sampler() {
    return Draw.normal().scaled(mu, sigma).exp();
  }

  @Override
  public Support support() {
    return Support.NON_NEGATIVE;
  }

  @Override
  public double pdf(double x) {
    double z = z(x);
    if (isNormal(sigma * x)) {
      return Gaussian.pdf(z, sigma * x);
    }
    double peak = Gaussian.PEAK / sigma;
    return x > 0 && isNormal(peak) ? timesExp(peak, -z * z / 2, x) : exp(logPdf(x));
  }

  @Override
  public double logPdf(double x) {
    return x <= 0 ? NEGATIVE_INFINITY : Gaussian.logPdf(z(x)) - log(sigma) - log(x);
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
    return exp(mu + sigma * Gaussian.quantile(p));
  }

  @Override
  public double isf(double q) {
    return exp(mu - sigma * Gaussian.quantile(q));
  }

  @Override
  public double mean() {
    return exp(mu + sigma * sigma / 2);
  }

  @Override
  public double variance() {
    double deviation = standardDeviation();
    return deviation * deviation;
  }

  @Override
  public double standardDeviation() {
    return timesExp(sigma < NARROW ? sigma : sqrt(-expm1(-sigma * sigma)), mu + sigma * sigma);
  }

  @Override
  public double skewness() {
    double e = expm1(sigma * sigma);
    return sigma < NARROW ? 3 * sigma : (e + 3) * sqrt(e);
  }

  @Override
  public double kurtosis() {
    double e = expm1(sigma * sigma);
    return e * (16 + e * (15 + e * (6 + e)));
  }

  @Override
  public double entropy() {
    return mu + log(sigma) + Gaussian.ENTROPY;
  }

  @Override
  public double mode() {
    return exp(mu - sigma * sigma);
  }

  private double z(double x) {
    return x <= 0 ? NEGATIVE_INFINITY : (log(x) - mu) / sigma;
  }

  /** Offers this distribution as {@code lognormal}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "lognormal";
    }

    @Override
    public List<String> aliases() {
      return List.of("lognorm");
    }

    @Override
    public String summary() {
      return "Positive values whose logarithm is normal, with mean mu and standard deviation sigma";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(MU, SIGMA);
    }

    @Override
    public LogNormal create(Parameters values) {
      return new LogNormal(values.get("mu"), values.get("sigma"));
    }
  }
}
