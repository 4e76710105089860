package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isProbability;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.MathConstants.EULER;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static dev.variate.distributions.numerics.elementary.Scaled.powerAtZero;
import static dev.variate.distributions.numerics.elementary.Scaled.timesPow;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;

import com.google.auto.service.AutoService;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Support;
import dev.variate.distributions.numerics.curves.PowerHazard;
import dev.variate.distributions.numerics.moments.Moments;
import dev.variate.distributions.numerics.moments.PowerMoments;
import dev.variate.distributions.sampling.Draw;
import java.util.List;

/**
 * The Weibull distribution on [0, ∞): F(x) = 1 - exp(-(x / λ)^k). See Weibull (1951), "A
 * statistical distribution function of wide applicability", Journal of Applied Mechanics 18.
 *
 * <p>Sampled as λ E^(1 / k), with E standard exponential.
 *
 * @param k the shape
 * @param lambda the scale
 */
public record Weibull(double k, double lambda) implements Distribution.WordSampled {
  private static final Parameter K = Parameter.positive("k");
  private static final Parameter LAMBDA = Parameter.positive("lambda");

  /** Checks the parameters. */
  public Weibull {
    K.check(k);
    LAMBDA.check(lambda);
  }

  @Override
  public Sampler sampler() {
    return Draw.exponential().pow(1 / k).times(lambda);
  }

  @Override
  public Support support() {
    return Support.NON_NEGATIVE;
  }

  @Override
  public double pdf(double x) {
    if (x == 0) {
      return powerAtZero(1 / lambda, k - 1);
    }
    return x < 0 ? 0 : PowerHazard.pdf(x, k, lambda);
  }

  @Override
  public double logPdf(double x) {
    return x <= 0 ? log(pdf(x)) : PowerHazard.logPdf(x, k, lambda);
  }

  @Override
  public double cdf(double x) {
    return 0 - expm1(logSf(x));
  }

  @Override
  public double logCdf(double x) {
    return x <= 0 ? NEGATIVE_INFINITY : PowerHazard.logComplement(x, k, lambda);
  }

  @Override
  public double sf(double x) {
    return exp(logSf(x));
  }

  @Override
  public double logSf(double x) {
    return x <= 0 ? 0 : -PowerHazard.of(x, k, lambda);
  }

  @Override
  public double quantile(double p) {
    return isProbability(p) ? atHazard(0 - log1p(-p)) : NaN;
  }

  @Override
  public double isf(double q) {
    return isProbability(q) ? atHazard(0 - log(q)) : NaN;
  }

  @Override
  public double mean() {
    return moments().mean();
  }

  @Override
  public double variance() {
    return moments().variance();
  }

  @Override
  public double standardDeviation() {
    return moments().deviation();
  }

  @Override
  public double skewness() {
    return moments().skewness();
  }

  @Override
  public double kurtosis() {
    return moments().kurtosis();
  }

  @Override
  public double entropy() {
    return 1 + EULER - EULER / k + logRatio(lambda, k);
  }

  @Override
  public double mode() {
    return k <= 1 ? 0 : atHazard((k - 1) / k);
  }

  private double atHazard(double hazard) {
    return timesPow(lambda, hazard, 1 / k);
  }

  private Moments moments() {
    return PowerMoments.ofExponential(k, lambda);
  }

  /** Offers this distribution as {@code weibull}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "weibull";
    }

    @Override
    public List<String> aliases() {
      return List.of("weibull-min");
    }

    @Override
    public String summary() {
      return "Lifetimes with a rising or falling failure rate, with shape k and scale lambda";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(K, LAMBDA);
    }

    @Override
    public Weibull create(Parameters values) {
      return new Weibull(values.get("k"), values.get("lambda"));
    }
  }
}
