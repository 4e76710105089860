package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1mExp;
import static dev.variate.distributions.numerics.elementary.MathConstants.EULER;
import static dev.variate.distributions.numerics.elementary.MathConstants.LN_2;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.PI;
import static java.lang.Math.sqrt;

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
 * The Rayleigh distribution on [0, ∞), of the length of a vector of two independent normal numbers:
 * F(x) = 1 - exp(-x² / (2σ²)). See Rayleigh (1880), Philosophical Magazine 10.
 *
 * <p>Sampled as σ √(2E), with E standard exponential.
 *
 * @param sigma the scale, which is the mode
 */
public record Rayleigh(double sigma) implements Distribution.WordSampled {
  private static final Parameter SIGMA = Parameter.positive("sigma");

  /** 2 √π (π - 3) / (4 - π)^(3/2). */
  private static final double SKEWNESS = 0.6311106578189372;

  /** (24π - 6π² - 16) / (4 - π)². */
  private static final double KURTOSIS = 0.24508930068763807;

  /** Checks the parameter. */
  public Rayleigh {
    SIGMA.check(sigma);
  }

  @Override
  public Sampler sampler() {
    return Draw.exponential().times(2).pow(0.5).times(sigma);
  }

  @Override
  public Support support() {
    return Support.NON_NEGATIVE;
  }

  @Override
  public double pdf(double x) {
    return x <= 0 ? 0 : timesExp(x / sigma, logSf(x), sigma);
  }

  @Override
  public double logPdf(double x) {
    double density = pdf(x);
    return x <= 0 || x == POSITIVE_INFINITY || isNormal(density)
        ? log(density)
        : logRatio(x, sigma) - log(sigma) + logSf(x);
  }

  @Override
  public double cdf(double x) {
    return 0 - expm1(logSf(x));
  }

  @Override
  public double logCdf(double x) {
    if (x <= 0) {
      return NEGATIVE_INFINITY;
    }
    return x / sigma < 1e-100 ? 2 * logRatio(x, sigma) - LN_2 : log1mExp(logSf(x));
  }

  @Override
  public double sf(double x) {
    return exp(logSf(x));
  }

  @Override
  public double logSf(double x) {
    double z = x / sigma;
    return x <= 0 ? 0 : -z / 2 * z;
  }

  @Override
  public double quantile(double p) {
    return sigma * sqrt(0 - 2 * log1p(-p));
  }

  @Override
  public double isf(double q) {
    return sigma * sqrt(0 - 2 * log(q));
  }

  @Override
  public double mean() {
    return sqrt(PI / 2) * sigma;
  }

  @Override
  public double variance() {
    return (2 - PI / 2) * sigma * sigma;
  }

  @Override
  public double standardDeviation() {
    return sqrt(2 - PI / 2) * sigma;
  }

  @Override
  public double skewness() {
    return SKEWNESS;
  }

  @Override
  public double kurtosis() {
    return KURTOSIS;
  }

  @Override
  public double entropy() {
    return log(sigma) + (1 + (EULER - LN_2) / 2);
  }

  @Override
  public double mode() {
    return sigma;
  }

  /** Offers this distribution as {@code rayleigh}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "rayleigh";
    }

    @Override
    public String summary() {
      return "The length of a vector of two normal numbers with standard deviation sigma";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(SIGMA);
    }

    @Override
    public Rayleigh create(Parameters values) {
      return new Rayleigh(values.get("sigma"));
    }
  }
}
