package dev.variate.distributions;

import static java.lang.Double.POSITIVE_INFINITY;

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
 * The zeta distribution on 1, 2, ...: P(k) = k^-s / ζ(s). It is {@link Zipf} without a last rank,
 * and what NumPy and SciPy call {@code zipf}. Moments of order s - 1 and above diverge.
 *
 * <p>For example, {@code new Zeta(2).pdf(1)} is 6 / π². It is sampled by inversion up to rank 128,
 * and beyond by rejection from a Pareto variable: Devroye (1986), "Non-Uniform Random Variate
 * Generation", section X.6.1. With s below 2, a value may be too large for a {@code long}; at s =
 * 1.2 one in 7000 is. It is then still right as a double, and {@link #sampleLong} throws an {@link
 * ArithmeticException}.
 */
public final class Zeta extends CachedDistribution implements ParametricDistribution.Discrete {
  private static final long serialVersionUID = 1;
  private static final Parameter S =
      Parameter.positive("s").alias("exponent", "a").meaning("the exponent").and("above 1");

  private final double s;

  /**
   * Checks the parameters.
   *
   * @param s the exponent
   */
  public Zeta(double s) {
    this.s = S.check(s, s > 1);
  }

  /** The exponent. */
  public double s() {
    return s;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {s};
  }

  @Override
  protected Sampler newSampler() {
    return CountSamplers.zeta(this, s);
  }

  @Override
  protected Formulas newFormulas() {
    return new PowerLawFormulas(POSITIVE_INFINITY, s);
  }

  /** Offers this distribution as {@code zeta}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super("zeta", "Ranks from 1 without end, with weight k^-s");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(S);
    }

    @Override
    public Zeta create(Parameters values) {
      return new Zeta(values.get("s"));
    }

    @Override
    public boolean meetsConditions(double[] values) {
      return values[0] > 1;
    }
  }
}
