package dev.variate.distributions;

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
import dev.variate.distributions.formulas.BetaOdds;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.sampling.DirectGamma;
import dev.variate.distributions.sampling.GammaDraws;
import dev.variate.distributions.spelling.Spellings;
import java.util.List;

/**
 * The F distribution: f(x) = r^(d1/2) (1 + r)^(-(d1 + d2)/2) / (x B(d1/2, d2/2)), where r = d1 x /
 * d2, for x from 0. Only its moments of order below d2/2 are finite.
 *
 * <p>Sampled as the quotient of two gamma values, by the method of Marsaglia and Tsang (2000), "A
 * simple method for generating gamma variables". The tails follow DiDonato and Morris (1992),
 * "Significant digit computation of the incomplete beta function ratios".
 */
public final class F extends CachedDistribution {
  private static final long serialVersionUID = 1;
  static final Parameter D1 =
      Parameter.positive("d1")
          .alias("df1", "dfn", "dfnum")
          .meaning("the numerator's degrees of freedom");
  static final Parameter D2 =
      Parameter.positive("d2")
          .alias("df2", "dfd", "dfden")
          .meaning("the denominator's degrees of freedom");

  private final double d1;
  private final double d2;

  /**
   * Checks the parameters.
   *
   * @param d1 the numerator's degrees of freedom
   * @param d2 the denominator's degrees of freedom
   */
  public F(double d1, double d2) {
    this.d1 = D1.check(d1);
    this.d2 = D2.check(d2);
  }

  /** The numerator's degrees of freedom. */
  public double d1() {
    return d1;
  }

  /** The denominator's degrees of freedom. */
  public double d2() {
    return d2;
  }

  @Override
  protected Sampler newSampler() {
    return GammaDraws.fisher(d1, d2);
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {d1, d2};
  }

  @Override
  protected Formulas newFormulas() {
    return new BetaOdds(d1 / 2, d2 / 2, ExtendedDouble.of(d1).over(d2), d2 / (d2 - 2));
  }

  /** Offers this distribution as {@code f}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "f",
          "The ratio of two variances, with d1 and d2 degrees of freedom",
          "fisher-snedecor",
          "fisher-f",
          "snedecor");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(D1, D2);
    }

    @Override
    public F create(Parameters values) {
      return new F(values.get("d1"), values.get("d2"));
    }

    @Override
    public F create(double d1, double d2, double c) {
      return new F(d1, d2);
    }

    @Override
    public double sample(long word, double d1, double d2, double c) {
      return DirectGamma.fisher(word, d1, d2);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .byMeanAndSd(
              Parameter.between("mean", 1, 2),
              (mean, sd) -> {
                double d2 = 2 * mean / (mean - 1);
                double limit = mean * Math.sqrt(2 / (d2 - 4));
                Spellings.checkSd(sd, sd > limit, "above", limit);
                return List.of((d2 - 2) / (sd / limit * (sd / limit) - 1), d2);
              })
          .list();
    }
  }
}
