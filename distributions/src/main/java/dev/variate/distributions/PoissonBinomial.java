package dev.variate.distributions;

import static java.lang.Math.sqrt;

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
import dev.variate.distributions.numerics.counting.BernoulliSum;
import dev.variate.distributions.sampling.discrete.CountSamplers;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.Sum;

/**
 * The Poisson binomial distribution, of the number of successes in independent trials: P(k) is the
 * coefficient of z^k in the product of all 1 - p[i] + p[i] z. See Biscarri, Zhao and Brunner
 * (2018), "A simple and fast method for computing the Poisson binomial distribution function",
 * Computational Statistics and Data Analysis 122.
 *
 * <p>For example, {@code new PoissonBinomial(0.5, 0.2).pdf(2)} is 0.1. The masses are computed
 * once, and then sampled by inversion.
 */
public final class PoissonBinomial extends CachedDistribution
    implements ParametricDistribution.Discrete {
  private static final long serialVersionUID = 1;
  private static final Parameter P =
      Parameter.between("p", 0, 1)
          .alias("prob", "probs", "probabilities")
          .meaning("each trial's probability of success")
          .list();

  private final double[] p;

  /** The distribution for trials with these probabilities of success, which are copied. */
  public PoissonBinomial(double... p) {
    this.p = P.checkList(p);
  }

  /** A copy of the probabilities. */
  public double[] p() {
    return p.clone();
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {p};
  }

  @Override
  protected Formulas newFormulas() {
    BernoulliSum masses = BernoulliSum.of(p);
    Categorical table = new Categorical(masses.weights());
    int first = masses.first();
    return new CountFormulas(sum(Math::floor), sum(Math::ceil)) {
      @Override
      protected Sampler sampler() {
        double[] probabilities = new double[masses.weights().length];
        Arrays.setAll(probabilities, table::pdf);
        return CountSamplers.listed(probabilities, first);
      }

      @Override
      protected double pdf(double k) {
        return table.pdf(k - first);
      }

      @Override
      protected double logPdf(double k) {
        return pdf(k) > 0 ? table.logPdf(k - first) : BernoulliSum.logFarTail(p, k, 0);
      }

      @Override
      protected double cdf(double k) {
        return table.cdf(k - first);
      }

      @Override
      protected double logCdf(double k) {
        return cdf(k) > 0 ? table.logCdf(k - first) : BernoulliSum.logFarTail(p, k, -1);
      }

      @Override
      protected double sf(double k) {
        return table.sf(k - first);
      }

      @Override
      protected double logSf(double k) {
        return sf(k) > 0 ? table.logSf(k - first) : BernoulliSum.logFarTail(p, k + 1, 1);
      }

      @Override
      protected double quantile(double probability) {
        return first + table.quantile(probability);
      }

      @Override
      protected double isf(double q) {
        return first + table.isf(q);
      }

      @Override
      protected Moments moments() {
        double variance = sum(x -> x * (1 - x));
        return Moments.withVariance(
            sum(x -> x),
            variance,
            sum(x -> x * (1 - x) * (1 - 2 * x)) / variance / sqrt(variance),
            sum(x -> x * (1 - x) * (1 - 6 * x * (1 - x))) / variance / variance);
      }

      @Override
      protected double entropy() {
        return table.entropy();
      }

      @Override
      protected double mode() {
        return first + table.mode();
      }
    };
  }

  private double sum(DoubleUnaryOperator term) {
    return Sum.of(Arrays.stream(p).map(term).toArray()).getAsDouble();
  }

  /** Offers this distribution as {@code poisson-binomial}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super("poisson-binomial", "Successes in independent trials, each with its own probability");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(P);
    }

    @Override
    public PoissonBinomial create(Parameters values) {
      return new PoissonBinomial(values.getList("p"));
    }
  }
}
