package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Affine.locate;
import static dev.variate.distributions.numerics.elementary.Affine.standardize;
import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1pExp;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static java.lang.Math.PI;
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
 * The logistic distribution: F(x) = 1 / (1 + exp(-(x - μ) / s)). See Balakrishnan (1992), "Handbook
 * of the Logistic Distribution".
 *
 * <p>Sampled by inversion.
 *
 * @param mu the location, which is the mean
 * @param s the scale
 */
public record Logistic(double mu, double s) implements Distribution.WordSampled {
  private static final Parameter MU = Parameter.finite("mu");
  private static final Parameter S = Parameter.positive("s");

  /** Checks the parameters. */
  public Logistic {
    MU.check(mu);
    S.check(s);
  }

  @Override
  public Sampler sampler() {
    return Draw.logistic().scaled(mu, s);
  }

  @Override
  public double pdf(double x) {
    double distance = abs(z(x));
    double odds = exp(-distance);
    return isNormal(odds) ? odds / ((1 + odds) * (1 + odds)) / s : timesExp(1, -distance, s);
  }

  @Override
  public double logPdf(double x) {
    double distance = abs(z(x));
    return -distance - 2 * log1pExp(-distance) - log(s);
  }

  @Override
  public double cdf(double x) {
    return below(z(x));
  }

  @Override
  public double logCdf(double x) {
    return 0 - log1pExp(-z(x));
  }

  @Override
  public double sf(double x) {
    return below(-z(x));
  }

  @Override
  public double logSf(double x) {
    return 0 - log1pExp(z(x));
  }

  @Override
  public double quantile(double p) {
    return locate(logit(p), mu, s);
  }

  @Override
  public double isf(double q) {
    return locate(-logit(q), mu, s);
  }

  @Override
  public double mean() {
    return mu;
  }

  @Override
  public double variance() {
    return PI * PI / 3 * s * s;
  }

  @Override
  public double standardDeviation() {
    return PI / sqrt(3) * s;
  }

  @Override
  public double skewness() {
    return 0;
  }

  @Override
  public double kurtosis() {
    return 1.2;
  }

  @Override
  public double entropy() {
    return log(s) + 2;
  }

  @Override
  public double mode() {
    return mu;
  }

  private double z(double x) {
    return standardize(x, mu, s);
  }

  private static double below(double z) {
    return z < -40 ? exp(z) : 1 / (1 + exp(-z));
  }

  /** log(p / (1 - p)); near one half, 2p - 1 is exact and the quotient is not. */
  private static double logit(double p) {
    return abs(p - 0.5) < 0.05 ? log1p((2 * p - 1) / (1 - p)) : log(p / (1 - p));
  }

  /** Offers this distribution as {@code logistic}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "logistic";
    }

    @Override
    public String summary() {
      return "A bell with exponential tails, with location mu and scale s";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(MU, S);
    }

    @Override
    public Logistic create(Parameters values) {
      return new Logistic(values.get("mu"), values.get("s"));
    }
  }
}
