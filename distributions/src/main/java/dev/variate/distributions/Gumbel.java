package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Affine.locate;
import static dev.variate.distributions.numerics.elementary.Affine.standardize;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1mExp;
import static dev.variate.distributions.numerics.elementary.MathConstants.EULER;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Math.PI;
import static java.lang.Math.sqrt;

import com.google.auto.service.AutoService;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.sampling.Draw;
import java.util.List;

/**
 * The Gumbel distribution of maxima, the extreme value distribution of type I: F(x) = exp(-exp(-(x
 * - μ) / β)). See Gumbel (1958), "Statistics of Extremes".
 *
 * <p>Sampled as μ - β log E, with E standard exponential.
 *
 * @param mu the location, which is the mode
 * @param beta the scale
 */
public record Gumbel(double mu, double beta) implements Distribution.WordSampled {
  private static final Parameter MU = Parameter.finite("mu");
  private static final Parameter BETA = Parameter.positive("beta");

  /** 12 √6 ζ(3) / π³. */
  private static final double SKEWNESS = 1.1395470994046486;

  /** Checks the parameters. */
  public Gumbel {
    MU.check(mu);
    BETA.check(beta);
  }

  @Override
  public Sampler sampler() {
    return Draw.exponential().log().scaled(mu, -beta);
  }

  @Override
  public double pdf(double x) {
    return timesExp(1, unitLogPdf(x), beta);
  }

  @Override
  public double logPdf(double x) {
    return unitLogPdf(x) - log(beta);
  }

  @Override
  public double cdf(double x) {
    return exp(logCdf(x));
  }

  @Override
  public double logCdf(double x) {
    return 0 - exp(-z(x));
  }

  @Override
  public double sf(double x) {
    return 0 - expm1(logCdf(x));
  }

  @Override
  public double logSf(double x) {
    return z(x) > 40 ? -z(x) : log1mExp(logCdf(x));
  }

  @Override
  public double quantile(double p) {
    return locate(-log(-log(p)), mu, beta);
  }

  @Override
  public double isf(double q) {
    return locate(-log(-log1p(-q)), mu, beta);
  }

  @Override
  public double mean() {
    return locate(EULER, mu, beta);
  }

  @Override
  public double variance() {
    return PI * PI / 6 * beta * beta;
  }

  @Override
  public double standardDeviation() {
    return PI / sqrt(6) * beta;
  }

  @Override
  public double skewness() {
    return SKEWNESS;
  }

  @Override
  public double kurtosis() {
    return 2.4;
  }

  @Override
  public double entropy() {
    return log(beta) + (1 + EULER);
  }

  @Override
  public double mode() {
    return mu;
  }

  private double z(double x) {
    return standardize(x, mu, beta);
  }

  private double unitLogPdf(double x) {
    double z = z(x);
    return z == NEGATIVE_INFINITY ? z : -z - exp(-z);
  }

  /** Offers this distribution as {@code gumbel}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "gumbel";
    }

    @Override
    public List<String> aliases() {
      return List.of("gumbel-r", "gumbel-max");
    }

    @Override
    public String summary() {
      return "Maxima of light-tailed values, with location mu and scale beta";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(MU, BETA);
    }

    @Override
    public Gumbel create(Parameters values) {
      return new Gumbel(values.get("mu"), values.get("beta"));
    }
  }
}
