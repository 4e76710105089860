package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Elementary.pow;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1mExp;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.ParametricDistribution;
import dev.variate.api.Sampler;
import dev.variate.distributions.formulas.CountFormulas;
import dev.variate.distributions.numerics.counting.LogSeries;
import dev.variate.distributions.numerics.counting.SmoothSum;
import dev.variate.distributions.numerics.moments.MomentsFrom;
import dev.variate.distributions.sampling.discrete.CountSamplers;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The logarithmic distribution on 1, 2, ...: P(k) = -p^k / (k log(1 - p)). See Fisher, Corbet and
 * Williams (1943), "The relation between the number of species and the number of individuals in a
 * random sample of an animal population", Journal of Animal Ecology 12.
 *
 * <p>For example, {@code new Logarithmic(0.5).mean()} is 1 / log 2. Up to p = 63/64 it is sampled
 * by inversion, and beyond as a mixture of geometric distributions: Kemp (1981), "Efficient
 * generation of logarithmically distributed pseudo-random variables".
 */
public final class Logarithmic extends CachedDistribution
    implements ParametricDistribution.Discrete {
  private static final long serialVersionUID = 1;
  private static final Parameter P =
      Parameter.between("p", 0, 1).alias("prob", "theta").and("neither 0 nor 1");

  private final double p;

  /**
   * Checks the parameters.
   *
   * @param p the ratio that neighbouring probabilities approach
   */
  public Logarithmic(double p) {
    this.p = P.check(p, p > 0 && p < 1);
  }

  /** The ratio that neighbouring probabilities approach. */
  public double p() {
    return p;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {p};
  }

  @Override
  protected Sampler newSampler() {
    return CountSamplers.logarithmic(this, p);
  }

  @Override
  protected Formulas newFormulas() {
    double total = -log1p(-p);
    double first = p / total;
    double rate = -log(p);
    return new CountFormulas(1, POSITIVE_INFINITY) {
      @Override
      protected double pdf(double k) {
        return first * pow(p, k - 1) / k;
      }

      @Override
      protected double logPdf(double k) {
        return k == 1 && first > 0.5 ? logDominantMass(k) : log(first) - (k - 1) * rate - log(k);
      }

      @Override
      protected double cdf(double k) {
        return 1 - sf(k);
      }

      @Override
      protected double sf(double k) {
        return first * pow(p, k) * LogSeries.remainder(k + 1, p);
      }

      @Override
      protected double logSf(double k) {
        return sf(k) > TINY
            ? super.logSf(k)
            : log(first) - k * rate + log(LogSeries.remainder(k + 1, p));
      }

      /** Roughly inverts E₁(rate k), which is the weight above k. */
      @Override
      protected double guess(double below, double above) {
        return Math.rint(Math.min(-log1mExp(-above * total), 750) / rate / 2);
      }

      @Override
      protected Moments moments() {
        return MomentsFrom.expectation(1, this::expectation);
      }

      @Override
      protected double entropy() {
        return -expectation(this::logPdf);
      }

      @Override
      protected double mode() {
        return 1;
      }

      private double expectation(DoubleUnaryOperator f) {
        return SmoothSum.of(k -> f.applyAsDouble(k) * pdf(k), 1, 2 + Math.ceil(60 / rate));
      }
    };
  }

  /** Offers this distribution as {@code logarithmic}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "logarithmic",
          "Fisher's log series: counts from 1 with weight p^k / k",
          "log-series",
          "logser");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(P);
    }

    @Override
    public Logarithmic create(Parameters values) {
      return new Logarithmic(values.get("p"));
    }

    @Override
    public boolean meetsConditions(double[] values) {
      return values[0] > 0 && values[0] < 1;
    }
  }
}
