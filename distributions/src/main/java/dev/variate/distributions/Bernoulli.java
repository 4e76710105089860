package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static java.lang.Double.NaN;

import com.google.auto.service.AutoService;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.sampling.discrete.CountSamplers;
import java.util.List;

/**
 * The Bernoulli distribution: 1 with probability p, and 0 otherwise.
 *
 * <p>Sampled by comparing a word with p, to 63 binary places.
 */
public final class Bernoulli extends WholeValued {
  private static final long serialVersionUID = 1;
  private static final Parameter P = Parameter.between("p", 0, 1).withDefault(0.5);

  private final double p;

  /** The distribution that gives 1 with probability p. */
  public Bernoulli(double p) {
    this.p = P.check(p);
  }

  /** The probability of 1. */
  public double p() {
    return p;
  }

  @Override
  Sampler newSampler() {
    return CountSamplers.bernoulli(p);
  }

  @Override
  double least() {
    return p == 1 ? 1 : 0;
  }

  @Override
  double greatest() {
    return p == 0 ? 0 : 1;
  }

  @Override
  double mass(double k) {
    return pdf(k);
  }

  @Override
  double logMass(double k) {
    return k == 0 ? log1p(-p) : log(p);
  }

  @Override
  double atMost(double k) {
    return 1 - p;
  }

  @Override
  double logAtMost(double k) {
    return log1p(-p);
  }

  @Override
  double above(double k) {
    return p;
  }

  @Override
  double logAbove(double k) {
    return log(p);
  }

  @Override
  public double pdf(double x) {
    return x == 0 ? 1 - p : x == 1 ? p : Double.isNaN(x) ? x : 0;
  }

  @Override
  public double cdf(double x) {
    return x >= 1 ? 1 : x >= 0 ? 1 - p : x < 0 ? 0 : x;
  }

  @Override
  public double quantile(double probability) {
    if (probability > 0 && probability < 1) {
      return probability <= 1 - p ? 0 : 1;
    }
    return super.quantile(probability);
  }

  @Override
  public double mean() {
    return p;
  }

  @Override
  public double variance() {
    return p * (1 - p);
  }

  @Override
  public double skewness() {
    return isCertain() ? NaN : (1 - 2 * p) / standardDeviation();
  }

  @Override
  public double kurtosis() {
    return isCertain() ? NaN : 1 / variance() - 6;
  }

  @Override
  public double entropy() {
    return isCertain() ? 0 : surprise(0) + surprise(1);
  }

  @Override
  public double mode() {
    return p > 0.5 ? 1 : 0;
  }

  @Override
  Object[] arguments() {
    return new Object[] {p};
  }

  private Object readResolve() {
    return new Bernoulli(p);
  }

  /** Offers this distribution as {@code bernoulli}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "bernoulli";
    }

    @Override
    public String summary() {
      return "1 with probability p, otherwise 0";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(P);
    }

    @Override
    public Bernoulli create(Parameters values) {
      return new Bernoulli(values.get("p"));
    }
  }
}
