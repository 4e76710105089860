package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static java.lang.Math.min;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.DirectProvider;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.ParametricDistribution;
import dev.variate.api.Sampler;
import dev.variate.distributions.sampling.UniformSumDraw;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The Bates distribution, of the mean of n uniform numbers on [0, 1]: F(x) = G(nx), where G is the
 * cdf of {@link IrwinHall}. See Bates (1955), Annals of Mathematical Statistics 26.
 *
 * <p>Sampled as the mean itself, or for large n by exact rejection from a normal distribution.
 *
 * @param n the number of terms
 */
public record Bates(long n) implements ParametricDistribution {
  private static final Parameter N =
      Parameter.count("n", 1).meaning("the number of terms").withDefault(1);

  /** Checks the parameter. */
  public Bates {
    N.checkWhole(n, true);
  }

  @Override
  public Sampler sampler() {
    return UniformSumDraw.mean(n);
  }

  @Override
  public double sample(RandomGenerator random) {
    return UniformSumDraw.mean(random.nextLong(), n);
  }

  @Override
  public Formulas formulas() {
    return new Formulas(0, 1) {
      @Override
      protected double pdf(double x) {
        return size() * sum().pdf(fromNearerEnd(x));
      }

      @Override
      protected double logPdf(double x) {
        double density = pdf(x);
        return isNormal(density) ? log(density) : log(size()) + sum().logPdf(fromNearerEnd(x));
      }

      @Override
      protected double cdf(double x) {
        return x > 0.5 ? sum().sf(fromNearerEnd(x)) : sum().cdf(fromNearerEnd(x));
      }

      @Override
      protected double logCdf(double x) {
        return x > 0.5 ? sum().logSf(fromNearerEnd(x)) : sum().logCdf(fromNearerEnd(x));
      }

      @Override
      protected double sf(double x) {
        return x > 0.5 ? sum().cdf(fromNearerEnd(x)) : sum().sf(fromNearerEnd(x));
      }

      @Override
      protected double logSf(double x) {
        return x > 0.5 ? sum().logCdf(fromNearerEnd(x)) : sum().logSf(fromNearerEnd(x));
      }

      @Override
      protected double quantile(double p) {
        return sum().quantile(p) / size();
      }

      @Override
      protected double isf(double q) {
        return sum().isf(q) / size();
      }

      @Override
      protected Moments moments() {
        return Moments.withVariance(0.5, 1 / (12 * size()), 0, sum().kurtosis());
      }

      @Override
      protected double entropy() {
        return sum().entropy() - log(size());
      }

      @Override
      protected double mode() {
        return sum().mode() / size();
      }
    };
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
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super("bates", "The mean of n uniform numbers", "uniform-mean");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(N);
    }

    @Override
    public Bates create(Parameters values) {
      return new Bates(values.getLong("n"));
    }

    @Override
    public Bates create(double n, double b, double c) {
      return new Bates((long) n);
    }

    @Override
    public double sample(long word, double n, double b, double c) {
      return UniformSumDraw.mean(word, (long) n);
    }
  }
}
