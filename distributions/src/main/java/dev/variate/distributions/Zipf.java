package dev.variate.distributions;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.ParametricDistribution;
import dev.variate.api.Sampler;
import dev.variate.distributions.formulas.PowerLawFormulas;
import dev.variate.distributions.sampling.discrete.CountSamplers;
import java.util.List;

/**
 * The Zipf distribution on the ranks 1 to n: P(k) = k^-s / (1^-s + ... + n^-s). No function's time
 * grows with n.
 *
 * <p>Sampled by the method of Hörmann and Derflinger (1996), "Rejection-inversion to generate
 * variates from monotone discrete distributions".
 */
public final class Zipf extends CachedDistribution implements ParametricDistribution.Discrete {
  private static final long serialVersionUID = 1;
  private static final Parameter N = Parameter.count("n", 1).meaning("the number of ranks");
  private static final Parameter S =
      Parameter.nonNegative("s").alias("exponent", "a").meaning("the exponent");

  private final long n;
  private final double s;

  /** The distribution on n ranks, at most 2^53, with an exponent of 0 or more. */
  public Zipf(long n, double s) {
    this.n = N.checkWhole(n, true);
    this.s = S.check(s);
  }

  /** The number of ranks. */
  public long n() {
    return n;
  }

  /** The exponent. */
  public double s() {
    return s;
  }

  @Override
  protected Sampler newSampler() {
    return CountSamplers.zipf((double) n, s);
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {n, s};
  }

  @Override
  protected Formulas newFormulas() {
    return new PowerLawFormulas((double) n, s);
  }

  /** Offers this distribution as {@code zipf}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super("zipf", "Ranks 1 to n with weight k^-s", "zipfian");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(N, S);
    }

    @Override
    public Zipf create(Parameters values) {
      return new Zipf(values.getLong("n"), values.get("s"));
    }
  }
}
