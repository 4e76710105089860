package dev.variate.distributions;

import static dev.variate.distributions.spelling.CommonParameters.scale;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.LimitingCase;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.formulas.GammaRoot;
import dev.variate.distributions.sampling.GammaDraws;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;

/**
 * The generalized gamma distribution: f(x) = p x^(d - 1) exp(-(x / a)^p) / (a^d Γ(d / p)), for x
 * from 0. It is {@link Gamma} at p = 1 and {@link Weibull} at d = p. In SciPy it is {@code
 * gengamma(d / p, p, scale=a)}. See Stacy (1962), "A generalization of the gamma distribution",
 * Annals of Mathematical Statistics 33.
 *
 * <p>For example, {@code new GeneralizedGamma(2, 3, 1).mean()} is 6. It is sampled as a G^(1 / p),
 * with G a gamma value of shape d / p.
 */
public final class GeneralizedGamma extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter A = scale("a");
  private static final Parameter D = Parameter.positive("d").meaning("the shape at 0");
  private static final Parameter P =
      Parameter.positive("p").alias("power").meaning("the shape of the tail");

  private final double a;
  private final double d;
  private final double p;

  /**
   * Checks the parameters.
   *
   * @param a the scale
   * @param d the shape at 0
   * @param p the shape of the upper tail
   */
  public GeneralizedGamma(double a, double d, double p) {
    this.a = A.check(a);
    this.d = D.check(d);
    this.p = P.check(p);
  }

  /** The scale. */
  public double a() {
    return a;
  }

  /** The shape at 0. */
  public double d() {
    return d;
  }

  /** The shape of the upper tail. */
  public double p() {
    return p;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {a, d, p};
  }

  @Override
  protected Sampler newSampler() {
    return GammaDraws.generalized(a, d, p);
  }

  @Override
  protected Formulas newFormulas() {
    return new GammaRoot(a, d, p);
  }

  /** Offers this distribution as {@code generalized-gamma}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "generalized-gamma",
          "Stacy's family with scale a and shapes d and p, which holds gamma and weibull",
          "stacy");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(A, D, P);
    }

    @Override
    public GeneralizedGamma create(Parameters values) {
      return new GeneralizedGamma(values.get("a"), values.get("d"), values.get("p"));
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.at(0, values, parameters(), 0);
    }
  }
}
