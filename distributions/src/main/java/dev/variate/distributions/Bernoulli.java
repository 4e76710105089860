package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.spelling.CommonParameters.probability;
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
import dev.variate.distributions.sampling.BernoulliDraw;
import dev.variate.distributions.sampling.discrete.CountSamplers;
import java.util.List;

/**
 * The Bernoulli distribution: 1 with probability p, and 0 otherwise.
 *
 * <p>Sampled by comparing a word with p, to 63 binary places.
 */
public final class Bernoulli extends CachedDistribution implements ParametricDistribution.Discrete {
  private static final long serialVersionUID = 1;
  private static final Parameter P =
      probability(Parameter.between("p", 0, 1)).alias("mean").withDefault(0.5);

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
  protected Sampler newSampler() {
    return CountSamplers.bernoulli(p);
  }

  @Override
  protected double sampleOnce(long word) {
    return BernoulliDraw.sample(word, p);
  }

  // These cost so little that a call through the formulas would double their time.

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
    // Only close to the step does it take the general search, which allows for rounding.
    if (probability > 0 && probability < 1 && Math.abs(probability - (1 - p)) > 1e-13) {
      return probability <= 1 - p ? 0 : 1;
    }
    return super.quantile(probability);
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {p};
  }

  @Override
  protected Formulas newFormulas() {
    return new CountFormulas(p == 1 ? 1 : 0, p == 0 ? 0 : 1) {
      @Override
      protected double pdf(double k) {
        return Bernoulli.this.pdf(k);
      }

      @Override
      protected double logPdf(double k) {
        return k == 0 ? log1p(-p) : log(p);
      }

      @Override
      protected double cdf(double k) {
        return 1 - p;
      }

      @Override
      protected double logCdf(double k) {
        return log1p(-p);
      }

      @Override
      protected double sf(double k) {
        return p;
      }

      @Override
      protected double logSf(double k) {
        return log(p);
      }

      @Override
      protected Moments moments() {
        double variance = p * (1 - p);
        return Moments.withVariance(p, variance, (1 - 2 * p) / sqrt(variance), 1 / variance - 6);
      }

      @Override
      protected double entropy() {
        return -(1 - p) * logPdf(0) - p * logPdf(1);
      }

      @Override
      protected double mode() {
        return p > 0.5 ? 1 : 0;
      }
    };
  }

  /** Offers this distribution as {@code bernoulli}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super("bernoulli", "1 with probability p, otherwise 0");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(P);
    }

    @Override
    public Bernoulli create(Parameters values) {
      return new Bernoulli(values.get("p"));
    }

    @Override
    public Bernoulli create(double p, double b, double c) {
      return new Bernoulli(p);
    }

    @Override
    public double sample(long word, double p, double b, double c) {
      return BernoulliDraw.sample(word, p);
    }

    @Override
    public void fill(long[] words, double[] p, double[] b, double[] c, double[] out, int count) {
      for (int i = 0; i < count; i++) {
        out[i] = sample(words[i], p[i], 0, 0);
      }
    }
  }
}
