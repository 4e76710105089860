package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static java.lang.Math.min;

import com.google.auto.service.AutoService;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Support;
import dev.variate.distributions.sampling.UniformSumDraw;
import java.util.List;

/**
 * The Bates distribution, of the mean of n uniform numbers on [0, 1]: F(x) = G(nx), where G is the
 * cdf of {@link IrwinHall}. See Bates (1955), Annals of Mathematical Statistics 26.
 *
 * <p>Sampled as the mean itself, or for large n by exact rejection from a normal distribution.
 *
 * @param n the number of terms
 */
public record Bates(long n) implements Distribution.WordSampled {
  private static final Parameter N = Parameter.count("n", 1).withDefault(1);

  /** Checks the parameter. */
  public Bates {
    N.checkWhole(n, true);
  }

  @Override
  public Sampler sampler() {
    return UniformSumDraw.mean(n);
  }

  @Override
  public Support support() {
    return new Support(0, 1);
  }

  @Override
  public double pdf(double x) {
    return size() * sum().pdf(fromNearerEnd(x));
  }

  @Override
  public double logPdf(double x) {
    double density = pdf(x);
    return isNormal(density) ? log(density) : log(size()) + sum().logPdf(fromNearerEnd(x));
  }

  @Override
  public double cdf(double x) {
    return x > 0.5 ? sum().sf(fromNearerEnd(x)) : sum().cdf(fromNearerEnd(x));
  }

  @Override
  public double logCdf(double x) {
    return x > 0.5 ? sum().logSf(fromNearerEnd(x)) : sum().logCdf(fromNearerEnd(x));
  }

  @Override
  public double sf(double x) {
    return x > 0.5 ? sum().cdf(fromNearerEnd(x)) : sum().sf(fromNearerEnd(x));
  }

  @Override
  public double logSf(double x) {
    return x > 0.5 ? sum().logCdf(fromNearerEnd(x)) : sum().logSf(fromNearerEnd(x));
  }

  @Override
  public double quantile(double p) {
    return sum().quantile(p) / size();
  }

  @Override
  public double isf(double q) {
    return sum().isf(q) / size();
  }

  @Override
  public double mean() {
    return 0.5;
  }

  @Override
  public double variance() {
    return 1 / (12 * size());
  }

  @Override
  public double skewness() {
    return 0;
  }

  @Override
  public double kurtosis() {
    return sum().kurtosis();
  }

  @Override
  public double entropy() {
    return sum().entropy() - log(size());
  }

  @Override
  public double mode() {
    return sum().mode() / size();
  }

  private IrwinHall sum() {
    return new IrwinHall(n);
  }

  private double size() {
    return (double) n;
  }

  /** Reflects before it scales, since 1 - x is exact and n - nx is not. */
  private double fromNearerEnd(double x) {
    return size() * min(x, 1 - x);
  }

  /** Offers this distribution as {@code bates}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "bates";
    }

    @Override
    public List<String> aliases() {
      return List.of("uniform-mean");
    }

    @Override
    public String summary() {
      return "The mean of n uniform numbers";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(N);
    }

    @Override
    public Bates create(Parameters values) {
      return new Bates(values.getLong("n"));
    }
  }
}
