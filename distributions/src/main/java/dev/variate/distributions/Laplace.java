package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Affine.locate;
import static dev.variate.distributions.numerics.elementary.Affine.standardize;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.MathConstants.LN_2;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static java.lang.Math.abs;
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
 * The Laplace or double exponential distribution: f(x) = exp(-|x - μ| / b) / (2b). See Kotz,
 * Kozubowski and Podgórski (2001), "The Laplace Distribution and Generalizations".
 *
 * <p>Sampled as an exponential number with a random sign.
 *
 * @param mu the location, which is the mean
 * @param b the scale, which is the mean distance from mu
 */
public record Laplace(double mu, double b) implements Distribution.WordSampled {
  private static final Parameter MU = Parameter.finite("mu");
  private static final Parameter B = Parameter.positive("b");

  /** Checks the parameters. */
  public Laplace {
    MU.check(mu);
    B.check(b);
  }

  @Override
  public Sampler sampler() {
    return Draw.laplace().scaled(mu, b);
  }

  @Override
  public double pdf(double x) {
    return timesExp(0.5, -abs(z(x)), b);
  }

  @Override
  public double logPdf(double x) {
    return logRatio(0.5, b) - abs(z(x));
  }

  @Override
  public double cdf(double x) {
    return below(z(x));
  }

  @Override
  public double logCdf(double x) {
    return logBelow(z(x));
  }

  @Override
  public double sf(double x) {
    return below(-z(x));
  }

  @Override
  public double logSf(double x) {
    return logBelow(-z(x));
  }

  @Override
  public double quantile(double p) {
    return locate(unitQuantile(p), mu, b);
  }

  @Override
  public double isf(double q) {
    return locate(-unitQuantile(q), mu, b);
  }

  @Override
  public double mean() {
    return mu;
  }

  @Override
  public double variance() {
    return 2 * b * b;
  }

  @Override
  public double standardDeviation() {
    return sqrt(2) * b;
  }

  @Override
  public double skewness() {
    return 0;
  }

  @Override
  public double kurtosis() {
    return 3;
  }

  @Override
  public double entropy() {
    return log(b) + (1 + LN_2);
  }

  @Override
  public double mode() {
    return mu;
  }

  private double z(double x) {
    return standardize(x, mu, b);
  }

  private static double below(double z) {
    return z < 0 ? exp(z) / 2 : 1 - exp(-z) / 2;
  }

  private static double logBelow(double z) {
    return z < 0 ? z - LN_2 : log1p(0 - exp(-z) / 2);
  }

  private static double unitQuantile(double p) {
    return p <= 0.5 ? log(2 * p) : -log(2 * (1 - p));
  }

  /** Offers this distribution as {@code laplace}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "laplace";
    }

    @Override
    public List<String> aliases() {
      return List.of("double-exponential");
    }

    @Override
    public String summary() {
      return "Two exponential tails back to back, with location mu and scale b";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(MU, B);
    }

    @Override
    public Laplace create(Parameters values) {
      return new Laplace(values.get("mu"), values.get("b"));
    }
  }
}
