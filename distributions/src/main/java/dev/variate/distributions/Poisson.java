package dev.variate.distributions;

import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.sqrt;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DirectProvider;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.ParametricDistribution;
import dev.variate.api.Sampler;
import dev.variate.distributions.formulas.CountFormulas;
import dev.variate.distributions.numerics.counting.MassRatio;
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
public final class Poisson extends CachedDistribution implements ParametricDistribution.Discrete {
  private static final long serialVersionUID = 1;
  private static final Parameter LAMBDA =
      Parameter.between("lambda", 0, 9.2e18)
          .alias("mean", "rate", "mu", "lam")
          .meaning("the mean")
          .withDefault(1);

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
  protected Sampler newSampler() {
    return CountSamplers.poisson(this, lambda);
  }

  @Override
  protected double sampleOnce(long word) {
    double value = search(word, lambda);
    return Double.isNaN(value) ? sampler().sample(word) : value;
  }

  /** The word's value, or NaN if that takes the sampler. */
  private static double search(long word, double lambda) {
    if (!CountSamplers.isSearched(lambda)) {
      return Double.NaN;
    }
    double mode = mode(lambda);
    double peak = SaddlePoint.poisson(mode, lambda);
    return CountSamplers.search(word, MassRatio.poisson(lambda), mode, peak);
  }

  // It costs so little that a call through the formulas would double its time.
  @Override
  public double pdf(double k) {
    return k >= 0 && k == (int) k && lambda > 0 ? SaddlePoint.poisson(k, lambda) : super.pdf(k);
  }

  private static double mode(double lambda) {
    return Math.max(0, Math.ceil(lambda) - 1);
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {lambda};
  }

  @Override
  protected Formulas newFormulas() {
    return new CountFormulas(0, lambda == 0 ? 0 : POSITIVE_INFINITY) {
      @Override
      protected double pdf(double k) {
        return SaddlePoint.poisson(k, lambda);
      }

      @Override
      protected double logPdf(double k) {
        return SaddlePoint.logPoisson(k, lambda);
      }

      @Override
      protected double cdf(double k) {
        return IncompleteGamma.upper(k + 1, lambda);
      }

      @Override
      protected double logCdf(double k) {
        return IncompleteGamma.logUpper(k + 1, lambda);
      }

      @Override
      protected double sf(double k) {
        return IncompleteGamma.lower(k + 1, lambda);
      }

      @Override
      protected double logSf(double k) {
        return IncompleteGamma.logLower(k + 1, lambda);
      }

      @Override
      protected Moments moments() {
        return Moments.withVariance(lambda, lambda, 1 / sqrt(lambda), 1 / lambda);
      }

      @Override
      protected double mode() {
        return Poisson.mode(lambda);
      }
    };
  }

  /** Offers this distribution as {@code poisson}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super("poisson", "Events in an interval where lambda are expected");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(LAMBDA);
    }

    @Override
    public Poisson create(Parameters values) {
      return new Poisson(values.get("lambda"));
    }

    @Override
    public Poisson create(double lambda, double b, double c) {
      return new Poisson(lambda);
    }

    @Override
    public double sample(long word, double lambda, double b, double c) {
      double value = search(word, lambda);
      return Double.isNaN(value) ? new Poisson(lambda).sampler().sample(word) : value;
    }
  }
}
