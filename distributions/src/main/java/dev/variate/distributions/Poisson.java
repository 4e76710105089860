package dev.variate.distributions;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.auto.service.AutoService;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.numerics.counting.SaddlePoint;
import dev.variate.distributions.numerics.incomplete.IncompleteGamma;
import dev.variate.distributions.sampling.discrete.CountSamplers;
import java.util.List;

/**
 * The Poisson distribution: P(k) = λ^k exp(-λ) / k!.
 *
 * <p>Up to a mean of 4096 it is sampled by inversion outward from the mode (Kemp and Kemp 1991,
 * "Poisson random variate generation"), and beyond by rejection under a staircase (Ahrens 1993,
 * "Sampling from general distributions by suboptimal division of domains").
 */
public final class Poisson extends WholeValued {
  private static final long serialVersionUID = 1;
  private static final Parameter LAMBDA = Parameter.between("lambda", 0, 9.2e18).withDefault(1);

  private final double lambda;

  /** The distribution with this mean, which is at most 9.2e18 so that draws fit a {@code long}. */
  public Poisson(double lambda) {
    this.lambda = LAMBDA.check(lambda);
  }

  /** The mean. */
  public double lambda() {
    return lambda;
  }

  @Override
  Sampler newSampler() {
    return CountSamplers.poisson(this, lambda);
  }

  @Override
  double least() {
    return 0;
  }

  @Override
  double greatest() {
    return lambda == 0 ? 0 : POSITIVE_INFINITY;
  }

  @Override
  double mass(double k) {
    return SaddlePoint.poisson(k, lambda);
  }

  @Override
  double logMass(double k) {
    return SaddlePoint.logPoisson(k, lambda);
  }

  @Override
  double atMost(double k) {
    return IncompleteGamma.upper(k + 1, lambda);
  }

  @Override
  double logAtMost(double k) {
    return IncompleteGamma.logUpper(k + 1, lambda);
  }

  @Override
  double above(double k) {
    return IncompleteGamma.lower(k + 1, lambda);
  }

  @Override
  double logAbove(double k) {
    return IncompleteGamma.logLower(k + 1, lambda);
  }

  @Override
  public double mean() {
    return lambda;
  }

  @Override
  public double variance() {
    return lambda;
  }

  @Override
  public double skewness() {
    return isCertain() ? NaN : 1 / Math.sqrt(lambda);
  }

  @Override
  public double kurtosis() {
    return isCertain() ? NaN : 1 / lambda;
  }

  @Override
  public double entropy() {
    return bellEntropy();
  }

  @Override
  public double mode() {
    return Math.max(0, Math.ceil(lambda) - 1);
  }

  @Override
  Object[] arguments() {
    return new Object[] {lambda};
  }

  private Object readResolve() {
    return new Poisson(lambda);
  }

  /** Offers this distribution as {@code poisson}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "poisson";
    }

    @Override
    public String summary() {
      return "Events in an interval where lambda are expected";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(LAMBDA);
    }

    @Override
    public Poisson create(Parameters values) {
      return new Poisson(values.get("lambda"));
    }
  }
}
