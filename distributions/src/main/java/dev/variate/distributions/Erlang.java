package dev.variate.distributions;

import static dev.variate.distributions.spelling.CommonParameters.rate;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DirectProvider;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Spelling;
import dev.variate.distributions.sampling.DirectGamma;
import dev.variate.distributions.sampling.GammaDraws;
import dev.variate.distributions.spelling.Spellings;
import java.util.List;

/**
 * The Erlang distribution: f(x) = λ^k x^(k - 1) e^(-λx) / (k - 1)!, for x from 0. It is {@link
 * Gamma} with an integer shape.
 *
 * <p>Sampled by the method of Marsaglia and Tsang (2000), "A simple method for generating gamma
 * variables", in a time that does not grow with k.
 */
public final class Erlang extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter K = Parameter.count("k", 1).alias("shape").meaning("the shape");
  private static final Parameter LAMBDA = rate("lambda");

  private final long k;
  private final double lambda;

  /**
   * Checks the parameters.
   *
   * @param k the number of stages
   * @param lambda the rate of each stage
   */
  public Erlang(long k, double lambda) {
    this.k = K.checkWhole(k, true);
    this.lambda = LAMBDA.check(lambda);
  }

  /** The number of stages. */
  public long k() {
    return k;
  }

  /** The rate of each stage. */
  public double lambda() {
    return lambda;
  }

  @Override
  protected Sampler newSampler() {
    return GammaDraws.gamma((double) k, lambda);
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {k, lambda};
  }

  @Override
  protected Formulas newFormulas() {
    return new Gamma((double) k, lambda).formulas();
  }

  /** Offers this distribution as {@code erlang}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super("erlang", "The sum of k exponential waiting times, each with rate lambda");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(K, LAMBDA);
    }

    @Override
    public Erlang create(Parameters values) {
      return new Erlang(values.getLong("k"), values.get("lambda"));
    }

    @Override
    public Erlang create(double k, double lambda, double c) {
      return new Erlang((long) k, lambda);
    }

    @Override
    public double sample(long word, double k, double lambda, double c) {
      return DirectGamma.gamma(word, k, lambda);
    }

    @Override
    public void fill(
        long[] words, double[] k, double[] lambda, double[] c, double[] out, int count) {
      DirectGamma.gamma(words, k, lambda, out, count);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .byScale(K)
          .byMeanAndSd(
              Parameter.positive("mean"),
              (mean, sd) -> {
                double k = Spellings.impliedInteger("k", mean / sd * (mean / sd));
                return List.of(k, k / mean);
              })
          .list();
    }
  }
}
