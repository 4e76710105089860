package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isProbability;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1mExp;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;

import com.google.auto.service.AutoService;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Support;
import dev.variate.distributions.sampling.Draw;
import java.util.List;

/**
 * The exponential distribution on [0, ∞): F(x) = 1 - exp(-λx).
 *
 * <p>Sampled with the ziggurat of McFarland (2016), "A modified ziggurat algorithm for generating
 * exponentially and normally distributed pseudorandom numbers".
 *
 * @param lambda the rate, which is 1 over the mean
 */
public record Exponential(double lambda) implements Distribution.WordSampled {
  private static final Parameter LAMBDA = Parameter.positive("lambda").withDefault(1);

  /** Checks the parameter. */
  public Exponential {
    LAMBDA.check(lambda);
  }

  @Override
  public Sampler sampler() {
    return Draw.exponential().dividedBy(lambda);
  }

  @Override
  public Support support() {
    return Support.NON_NEGATIVE;
  }

  @Override
  public double pdf(double x) {
    return x < 0 ? 0 : timesExp(lambda, -lambda * x);
  }

  @Override
  public double logPdf(double x) {
    return x < 0 ? NEGATIVE_INFINITY : log(lambda) - lambda * x;
  }

  @Override
  public double cdf(double x) {
    return x <= 0 ? 0 : -expm1(-lambda * x);
  }

  @Override
  public double logCdf(double x) {
    if (x <= 0) {
      return NEGATIVE_INFINITY;
    }
    return lambda * x < Double.MIN_NORMAL ? log(lambda) + log(x) : log1mExp(-lambda * x);
  }

  @Override
  public double sf(double x) {
    return exp(logSf(x));
  }

  @Override
  public double logSf(double x) {
    return x <= 0 ? 0 : -lambda * x;
  }

  @Override
  public double quantile(double p) {
    return isProbability(p) ? -log1p(-p) / lambda : NaN;
  }

  @Override
  public double isf(double q) {
    return isProbability(q) ? 0 - log(q) / lambda : NaN;
  }

  @Override
  public double mean() {
    return 1 / lambda;
  }

  @Override
  public double variance() {
    return 1 / lambda / lambda;
  }

  @Override
  public double standardDeviation() {
    return 1 / lambda;
  }

  @Override
  public double skewness() {
    return 2;
  }

  @Override
  public double kurtosis() {
    return 6;
  }

  @Override
  public double entropy() {
    return 1 - log(lambda);
  }

  @Override
  public double mode() {
    return 0;
  }

  /** Offers this distribution as {@code exponential}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "exponential";
    }

    @Override
    public List<String> aliases() {
      return List.of("exp", "expon");
    }

    @Override
    public String summary() {
      return "Waiting times between events that come at rate lambda";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(LAMBDA);
    }

    @Override
    public Exponential create(Parameters values) {
      return new Exponential(values.get("lambda"));
    }
  }
}
