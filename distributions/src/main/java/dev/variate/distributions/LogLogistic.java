package dev.variate.distributions;

import static dev.variate.distributions.spelling.CommonParameters.scale;
import static dev.variate.distributions.spelling.CommonParameters.shape;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.LimitingCase;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Spelling;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.spelling.Spellings;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;

/**
 * The log-logistic distribution on [0, ∞), which is {@link Burr} with k = 1: F(x) = 1 / (1 + (x /
 * α)^-β). See Fisk (1961), "The graduation of income distributions", Econometrica 29. Moments of
 * order β and above diverge.
 *
 * <p>For example, {@code new LogLogistic(10, 2).cdf(30)} is 0.9. It is sampled by inversion.
 */
public final class LogLogistic extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter ALPHA = scale("alpha");
  private static final Parameter BETA = shape("beta").alias("c");

  private final double alpha;
  private final double beta;

  /**
   * Checks the parameters.
   *
   * @param alpha the scale, which is the median
   * @param beta the shape
   */
  public LogLogistic(double alpha, double beta) {
    this.alpha = ALPHA.check(alpha);
    this.beta = BETA.check(beta);
  }

  /** The scale, which is the median. */
  public double alpha() {
    return alpha;
  }

  /** The shape. */
  public double beta() {
    return beta;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {alpha, beta};
  }

  @Override
  protected Sampler newSampler() {
    return Draw.logistic().dividedBy(beta).exp().times(alpha);
  }

  @Override
  protected Formulas newFormulas() {
    return Formulas.of(new Burr(beta, 1, alpha));
  }

  /** Offers this distribution as {@code log-logistic}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "log-logistic",
          "Positive values whose logarithm is logistic, with scale alpha and shape beta",
          "fisk");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(ALPHA, BETA);
    }

    @Override
    public LogLogistic create(Parameters values) {
      return new LogLogistic(values.get("alpha"), values.get("beta"));
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .shapeAndScaleOf(
              shape -> new LogLogistic(1, shape), (shape, scale) -> List.of(scale, shape))
          .list();
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.at(0, values, parameters(), 0);
    }
  }
}
