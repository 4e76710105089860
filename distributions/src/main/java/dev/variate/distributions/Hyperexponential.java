package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Elementary.pow;
import static dev.variate.distributions.numerics.elementary.LogSpace.logAddExp;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.max;
import static java.lang.Math.min;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.formulas.NewtonFormulas;
import dev.variate.distributions.numerics.counting.Proportions;
import dev.variate.distributions.numerics.moments.MomentsFrom;
import dev.variate.distributions.numerics.moments.QuadratureRule;
import dev.variate.distributions.sampling.HyperexponentialDraw;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.core.Sum;

/**
 * The hyperexponential distribution on [0, ∞), a mixture of exponentials: F(x) = Σ pᵢ (1 -
 * exp(-λᵢx)), where the pᵢ are the weights over their sum. See Kleinrock (1975), "Queueing
 * Systems", volume 1, section 4.7.
 *
 * <p>Sampled by choosing a phase, then its exponential.
 */
public final class Hyperexponential extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter WEIGHTS =
      Parameter.nonNegative("weights").alias("probs", "probabilities").list().and("not all 0");
  private static final Parameter RATES =
      Parameter.positive("rates").list().and("as many as the weights");

  private final double[] weights;
  private final double[] rates;

  /** Takes a weight and a rate for each phase; the weights need not add up to 1. */
  public Hyperexponential(double[] weights, double[] rates) {
    this.weights = WEIGHTS.checkList(weights);
    this.rates = RATES.checkList(rates);
    if (rates.length != weights.length) {
      throw RATES.refusal("a list of " + rates.length + " for " + weights.length + " weights");
    }
    if (this.weights[Proportions.indexOfGreatest(this.weights)] == 0) {
      throw WEIGHTS.refusal("all 0");
    }
  }

  /** A copy of the weights, as they were given. */
  public double[] weights() {
    return weights.clone();
  }

  /** A copy of the rates. */
  public double[] rates() {
    return rates.clone();
  }

  @Override
  protected Sampler newSampler() {
    return HyperexponentialDraw.of(weights, rates);
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {weights, rates};
  }

  @Override
  protected Formulas newFormulas() {
    // The probabilities and rates of the phases that can occur.
    Proportions proportions = Proportions.of(weights);
    double[] shares = new double[weights.length];
    double[] kept = new double[weights.length];
    int phases = 0;
    for (int i = 0; i < shares.length; i++) {
      shares[phases] = proportions.share(weights[i]);
      kept[phases] = rates[i];
      phases += shares[phases] > 0 ? 1 : 0;
    }
    double[] p = Arrays.copyOf(shares, phases);
    double[] lambda = Arrays.copyOf(kept, phases);
    return new NewtonFormulas(0, POSITIVE_INFINITY) {
      @Override
      protected double pdf(double x) {
        return mix(rate -> timesExp(rate, -rate * x));
      }

      @Override
      protected double logPdf(double x) {
        double density = pdf(x);
        return isNormal(density) ? log(density) : logMix(rate -> log(rate) - rate * x);
      }

      @Override
      protected double cdf(double x) {
        return min(mix(rate -> -expm1(-rate * x)), 1);
      }

      @Override
      protected double logCdf(double x) {
        double cdf = cdf(x);
        if (cdf > 0.5) {
          return log1p(0 - sf(x));
        }
        return isNormal(cdf) ? log(cdf) : logMix(rate -> new Exponential(rate).logCdf(x));
      }

      @Override
      protected double sf(double x) {
        return min(mix(rate -> exp(-rate * x)), 1);
      }

      @Override
      protected double logSf(double x) {
        double sf = sf(x);
        return sf > 0.5 ? log1p(0 - cdf(x)) : isNormal(sf) ? log(sf) : logMix(rate -> -rate * x);
      }

      /**
       * A lower bound, since the hazard rate only falls and each phase's part of the tail is at
       * most the whole tail.
       */
      @Override
      protected double guess(double tail, boolean upper) {
        double logSf = upper ? log(tail) : log1p(-tail);
        double x = -logSf / pdf(0);
        for (int i = 0; i < p.length; i++) {
          x = max(x, (log(p[i]) - logSf) / lambda[i]);
        }
        return x;
      }

      @Override
      protected Moments moments() {
        Moments m =
            MomentsFrom.raw(raw(1), raw(2).multiply(2), raw(3).multiply(6), raw(4).multiply(24))
                .affine(0, 1 / slowest());
        return Moments.withStandardDeviation(
            mix(rate -> 1 / rate), m.standardDeviation(), m.skewness(), m.kurtosis());
      }

      @Override
      protected double entropy() {
        // Integrates over log x, where every phase has the same shape and width.
        double from = -log(Arrays.stream(lambda).max().orElseThrow()) - 45;
        return QuadratureRule.trapezoidal(from, 4 - log(slowest()), 0x1p-5)
            .integrate(
                y -> {
                  double x = exp(y);
                  double mass = mix(rate -> timesExp(rate * x, -rate * x));
                  return mass > 0 ? -mass * Hyperexponential.this.logPdf(x) : 0;
                });
      }

      @Override
      protected double mode() {
        return 0;
      }

      /** The mean over the phases of a function of the rate. */
      private double mix(DoubleUnaryOperator ofRate) {
        Sum sum = Sum.create();
        for (int i = 0; i < p.length; i++) {
          sum.add(p[i] * ofRate.applyAsDouble(lambda[i]));
        }
        return sum.getAsDouble();
      }

      /** The logarithm of {@link #mix}, from the logarithm of the function. */
      private double logMix(DoubleUnaryOperator logOfRate) {
        double sum = NEGATIVE_INFINITY;
        for (int i = 0; i < p.length; i++) {
          sum = logAddExp(sum, log(p[i]) + logOfRate.applyAsDouble(lambda[i]));
        }
        return sum;
      }

      private double slowest() {
        return Arrays.stream(lambda).min().orElseThrow();
      }

      /** E[X^k] / k!, in units of the slowest phase's mean. */
      private DD raw(int k) {
        double slowest = slowest();
        return DD.of(mix(rate -> pow(slowest / rate, k)));
      }
    };
  }

  /** Offers this distribution as {@code hyperexponential}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "hyperexponential",
          "A mixture of exponentials with these weights and rates",
          "exponential-mixture");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(WEIGHTS, RATES);
    }

    @Override
    public Hyperexponential create(Parameters values) {
      return new Hyperexponential(values.getList("weights"), values.getList("rates"));
    }
  }
}
