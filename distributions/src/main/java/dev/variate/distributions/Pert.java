package dev.variate.distributions;

import static dev.variate.distributions.spelling.CommonParameters.maximum;
import static dev.variate.distributions.spelling.CommonParameters.minimum;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.LimitingCase;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.formulas.BetaInterval;
import dev.variate.distributions.numerics.elementary.Affine;
import dev.variate.distributions.sampling.GammaDraws;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;

/**
 * The PERT distribution: min + w B, where w = max - min and B is {@link Beta} with the shapes 1 + λ
 * (mode - min) / w and 1 + λ (max - mode) / w. Its mean is (min + λ mode + max) / (λ + 2). See
 * Clark (1962), "The PERT model for the distribution of an activity time", Operations Research 10.
 *
 * <p>For example, {@code new Pert(80, 100, 150).quantile(0.9)} is a cost that is exceeded one time
 * in ten. It is sampled as that beta distribution is.
 */
public final class Pert extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final double CLASSIC = 4;
  private static final Parameter MIN = minimum(Parameter.finite("min"));
  private static final Parameter MODE =
      Parameter.finite("mode").alias("peak", "likely").and("from min to max");
  private static final Parameter MAX = maximum(Parameter.finite("max")).and("above min");
  private static final Parameter LAMBDA =
      Parameter.nonNegative("lambda")
          .alias("shape")
          .meaning("the weight of the mode")
          .withDefault(CLASSIC);

  private final double min;
  private final double mode;
  private final double max;
  private final double lambda;

  /**
   * Checks the parameters.
   *
   * @param min the lower limit
   * @param mode the likeliest value
   * @param max the upper limit
   * @param lambda the weight of the mode in the mean
   */
  public Pert(double min, double mode, double max, double lambda) {
    this.min = MIN.check(min);
    this.max = MAX.check(max, max > min);
    this.mode = MODE.check(mode, mode >= min && mode <= max);
    this.lambda = LAMBDA.check(lambda);
  }

  /** The classic distribution, with λ = 4. */
  public Pert(double min, double mode, double max) {
    this(min, mode, max, CLASSIC);
  }

  /** The lower limit. */
  public double min() {
    return min;
  }

  /** The likeliest value, as it was given; with λ = 0 all values are as likely. */
  @Override
  public double mode() {
    return mode;
  }

  /** The upper limit. */
  public double max() {
    return max;
  }

  /** The weight of the mode in the mean. */
  public double lambda() {
    return lambda;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {min, mode, max, lambda};
  }

  @Override
  protected Sampler newSampler() {
    return GammaDraws.beta(1 + rise(), 1 + fall()).onto(min, max);
  }

  @Override
  protected Formulas newFormulas() {
    return new BetaInterval(rise(), fall(), min, max) {
      @Override
      protected Moments moments() {
        Beta share = new Beta(1 + rise(), 1 + fall());
        double tilt = (fall() - rise()) / Math.sqrt(share.alpha()) / Math.sqrt(share.beta());
        // The mean lies between the mode and the middle, so it is exact where those agree.
        return Moments.withStandardDeviation(
            Affine.between(mode, min / 2 + max / 2, 2 / (lambda + 2)),
            Affine.ofWidth(share.standardDeviation(), min, max),
            2 * tilt * (Math.sqrt(lambda + 3) / (lambda + 4)),
            share.kurtosis());
      }
    };
  }

  private double rise() {
    return lambda * Affine.share(min, mode, min, max);
  }

  private double fall() {
    return lambda * Affine.share(mode, max, min, max);
  }

  /** Offers this distribution as {@code pert}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "pert",
          "A three-point estimate: a smooth hump from min to max with its peak at mode",
          "beta-pert");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(MIN, MODE, MAX, LAMBDA);
    }

    @Override
    public Pert create(Parameters values) {
      return new Pert(
          values.get("min"), values.get("mode"), values.get("max"), values.get("lambda"));
    }

    @Override
    public boolean meetsConditions(double[] values) {
      return values[0] < values[2] && values[0] <= values[1] && values[1] <= values[2];
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.when(
          values[0] == values[1]
              && values[1] == values[2]
              && values[3] >= 0
              && Double.isFinite(values[3]),
          values[0]);
    }
  }
}
