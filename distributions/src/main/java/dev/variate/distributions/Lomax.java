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
import dev.variate.api.Spelling;
import dev.variate.distributions.spelling.Spellings;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;

/**
 * The Lomax distribution on [0, ∞), which is Pareto's of type II and {@link Burr} with c = 1: F(x)
 * = 1 - (1 + x / λ)^-α. See Lomax (1954), "Business failures: another example of the analysis of
 * failure data", JASA 49. Moments of order α and above diverge.
 *
 * <p>For example, {@code new Lomax(3, 10).mean()} is 5. It is sampled as λ (exp(E / α) - 1), with E
 * standard exponential.
 */
public final class Lomax extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter ALPHA = shape("alpha").alias("c");
  private static final Parameter LAMBDA = scale("lambda");

  private final double alpha;
  private final double lambda;

  /**
   * Checks the parameters.
   *
   * @param alpha the shape
   * @param lambda the scale
   */
  public Lomax(double alpha, double lambda) {
    this.alpha = ALPHA.check(alpha);
    this.lambda = LAMBDA.check(lambda);
  }

  /** The shape. */
  public double alpha() {
    return alpha;
  }

  /** The scale. */
  public double lambda() {
    return lambda;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {alpha, lambda};
  }

  @Override
  protected Formulas newFormulas() {
    return Formulas.of(new Burr(1, alpha, lambda));
  }

  /** Offers this distribution as {@code lomax}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "lomax",
          "Pareto type II: a power-law tail from 0, with shape alpha and scale lambda",
          "pareto-type2",
          "pareto2");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(ALPHA, LAMBDA);
    }

    @Override
    public Lomax create(Parameters values) {
      return new Lomax(values.get("alpha"), values.get("lambda"));
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .byMeanAndSd(
              Parameter.positive("mean"),
              (mean, sd) -> {
                Spellings.checkSd(sd, sd > mean, "above", mean);
                double alpha = 2 * (sd / (sd - mean)) * (sd / (sd + mean));
                return List.of(alpha, mean * (alpha - 1));
              })
          .shapeAndScaleOf(shape -> new Lomax(shape, 1), List::of)
          .list();
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.at(1, values, parameters(), 0);
    }
  }
}
