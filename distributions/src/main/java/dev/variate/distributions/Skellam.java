package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.abs;
import static java.lang.Math.ceil;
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
import dev.variate.api.Spelling;
import dev.variate.distributions.formulas.LogTailCountFormulas;
import dev.variate.distributions.numerics.counting.Proportions;
import dev.variate.distributions.numerics.curves.MarcumQ;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.elementary.LogTail;
import dev.variate.distributions.sampling.discrete.CountSamplers;
import dev.variate.distributions.spelling.Spellings;
import java.util.Arrays;
import java.util.List;

/**
 * The Skellam distribution, of one Poisson count minus another: P(k) = exp(-μ₁ - μ₂) (μ₁ / μ₂)^(k /
 * 2) I_k(2√(μ₁μ₂)). For example, {@code new Skellam(1.6, 1.1)} is the goal difference of a match.
 * See Skellam (1946), "The frequency distribution of the difference between two Poisson variates
 * belonging to different populations".
 *
 * <p>Sampled by inversion up to a variance of 256, then as that difference, and from a variance of
 * 2^40 by the rejection method of {@link Poisson}. Its tails are those of a {@link
 * NoncentralChiSquare}.
 */
public final class Skellam extends CachedDistribution implements ParametricDistribution.Discrete {
  private static final long serialVersionUID = 1;
  private static final Parameter MU1 = mean("mu1", "lambda1", "the mean of the first count");
  private static final Parameter MU2 = mean("mu2", "lambda2", "the mean of the count subtracted");

  /** Up to this variance, listing the masses costs a few microseconds. */
  private static final double LISTED = 256;

  private final double mu1;
  private final double mu2;

  /**
   * Checks the parameters.
   *
   * @param mu1 the mean of the first count, at most 9.2e18 so that draws fit a {@code long}
   * @param mu2 the mean of the count that is subtracted, with the same limit
   */
  public Skellam(double mu1, double mu2) {
    this.mu1 = MU1.check(mu1, mu1 > 0);
    this.mu2 = MU2.check(mu2, mu2 > 0);
  }

  /** The mean of the first count, at most 9.2e18 so that draws fit a {@code long}. */
  public double mu1() {
    return mu1;
  }

  /** The mean of the count that is subtracted, with the same limit. */
  public double mu2() {
    return mu2;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {mu1, mu2};
  }

  private static Parameter mean(String name, String alias, String meaning) {
    return Parameter.between(name, 0, 9.2e18).and("not 0").alias(alias).meaning(meaning);
  }

  @Override
  protected Sampler newSampler() {
    if (mu1 + mu2 > LISTED) {
      return CountSamplers.difference(this, new Poisson(mu1), new Poisson(mu2));
    }
    // Beyond this reach the masses round to 0 in a table.
    int reach = (int) (abs(mu1 - mu2) + 10 * sqrt(mu1 + mu2) + 16);
    double[] weights = new double[2 * reach + 1];
    weights[reach] = 1;
    fillSide(weights, reach, 1, mu1, mu2);
    fillSide(weights, reach, -1, mu2, mu1);
    Proportions proportions = Proportions.of(weights);
    Arrays.setAll(weights, i -> proportions.share(weights[i]));
    return CountSamplers.listed(weights, -reach);
  }

  /** P(k) / P(0) on one side of 0, by the recurrence of I_k, which is stable when run inward. */
  private static void fillSide(double[] weights, int reach, int side, double own, double other) {
    double ratio = 0;
    for (int k = reach; k > 0; k--) {
      ratio = own / (k + other * ratio);
      weights[reach + side * k] = ratio;
    }
    for (int k = 2; k <= reach; k++) {
      weights[reach + side * k] *= weights[reach + side * (k - 1)];
    }
  }

  @Override
  protected Formulas newFormulas() {
    return new LogTailCountFormulas(NEGATIVE_INFINITY, POSITIVE_INFINITY) {
      @Override
      protected double logMass(double k) {
        double own = k >= 0 ? mu1 : mu2;
        return new MarcumQ(abs(k) + 1, k >= 0 ? mu2 : mu1).logKernel(ExtendedDouble.of(own))
            - log(own);
      }

      @Override
      protected LogTail tail(double k) {
        return k >= 0
            ? new MarcumQ(k + 1, mu2).tail(ExtendedDouble.of(mu1)).mirror()
            : new MarcumQ(-k, mu1).tail(ExtendedDouble.of(mu2));
      }

      @Override
      protected Moments moments() {
        double variance = mu1 + mu2;
        return Moments.withVariance(
            mu1 - mu2, variance, (mu1 - mu2) / variance / sqrt(variance), 1 / variance);
      }

      /** It is one of the two integers around the mean. */
      @Override
      protected double mode() {
        double low = ceil(mu1 - mu2) - 1;
        return logMass(low) >= logMass(low + 1) ? low : low + 1;
      }
    };
  }

  /** Offers this distribution as {@code skellam}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super("skellam", "One Poisson count minus another");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(MU1, MU2);
    }

    @Override
    public Skellam create(Parameters values) {
      return new Skellam(values.get("mu1"), values.get("mu2"));
    }

    @Override
    public boolean meetsConditions(double[] values) {
      return values[0] > 0 && values[1] > 0;
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .byMeanAndSd(
              Parameter.finite("mean"),
              (mean, sd) -> {
                Spellings.checkSd(sd, sd * sd > Math.abs(mean), "above", Math.sqrt(Math.abs(mean)));
                return List.of((sd * sd + mean) / 2, (sd * sd - mean) / 2);
              })
          .list();
    }
  }
}
