package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1pExp;
import static dev.variate.distributions.spelling.CommonParameters.scale;
import static dev.variate.distributions.spelling.CommonParameters.shape;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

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
import dev.variate.api.Spelling;
import dev.variate.distributions.formulas.NonlinearNormalTransform;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.moments.NormalExpectation;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.sampling.BirnbaumSaundersDraw;
import dev.variate.distributions.spelling.Spellings;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;

/**
 * The Birnbaum-Saunders distribution on (0, ∞): F(x) = Φ((√(x / β) - √(β / x)) / α). See Birnbaum
 * and Saunders (1969), "A new family of life distributions", Journal of Applied Probability 6.
 *
 * <p>For example, {@code new BirnbaumSaunders(0.5, 8).mean()} is 9. It is sampled as β (w + √(w² +
 * 1))², where w is α / 2 times a standard normal number.
 */
public final class BirnbaumSaunders extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter ALPHA = shape("alpha").alias("c");
  private static final Parameter BETA = scale("beta");

  private final double alpha;
  private final double beta;

  /**
   * Checks the parameters.
   *
   * @param alpha the shape
   * @param beta the scale, which is the median
   */
  public BirnbaumSaunders(double alpha, double beta) {
    this.alpha = ALPHA.check(alpha);
    this.beta = BETA.check(beta);
  }

  /** The shape. */
  public double alpha() {
    return alpha;
  }

  /** The scale, which is the median. */
  public double beta() {
    return beta;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {alpha, beta};
  }

  @Override
  protected Sampler newSampler() {
    return new BirnbaumSaundersDraw(alpha, beta);
  }

  @Override
  protected Formulas newFormulas() {
    return new NonlinearNormalTransform(0, POSITIVE_INFINITY) {
      @Override
      protected double z(double x) {
        double z = (x - beta) / sqrt(x) / sqrt(beta) / alpha;
        // A huge α can bring back into range a quotient that overflowed.
        return Double.isFinite(z) ? z : (x - beta) / alpha / sqrt(x) / sqrt(beta);
      }

      @Override
      protected double x(double z) {
        double w = alpha / 2 * abs(z);
        double base = w + (w < 1e9 ? sqrt(w * w + 1) : w);
        return z > 0 ? beta * base * base : beta / base / base;
      }

      @Override
      protected ExtendedDouble jacobian(double x) {
        double larger = Math.max(x, beta);
        return ExtendedDouble.of(x)
            .times(alpha)
            .times(sqrt(x))
            .times(sqrt(beta))
            .over(larger)
            .times(2 / (1 + Math.min(x, beta) / larger));
      }

      @Override
      protected Moments moments() {
        double root = StrictMath.hypot(sqrt(1.25) * alpha, 1);
        double share = alpha / root / 2; // α / √(5α² + 4)
        return Moments.withStandardDeviation(
            beta + beta * alpha * alpha / 2,
            alpha * beta * root,
            share * (6 + 14 * share * share),
            share * share * (60 + 258 * share * share));
      }

      @Override
      protected double entropy() {
        double logRoot =
            new NormalExpectation(0, 1 / alpha)
                .of(z -> log1pExp(2 * (log(alpha / 2) + log(abs(z)))) / 2);
        return Gaussian.ENTROPY + log(alpha) + log(beta) - logRoot;
      }

      @Override
      protected double mode() {
        return beta * root(0, 1, t -> alpha * t * alpha * (t + 3) - (1 - t) * (1 + t) * (1 + t));
      }
    };
  }

  /** Offers this distribution as {@code birnbaum-saunders}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "birnbaum-saunders",
          "Times to failure by fatigue, with shape alpha and scale beta",
          "fatigue-life");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(ALPHA, BETA);
    }

    @Override
    public BirnbaumSaunders create(Parameters values) {
      return new BirnbaumSaunders(values.get("alpha"), values.get("beta"));
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .shapeAndScaleOf(s -> new BirnbaumSaunders(1 / s, 1), (s, scale) -> List.of(1 / s, scale))
          .list();
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.at(0, values, parameters(), values[1])
          .or(() -> ZeroSpread.at(1, values, parameters(), 0));
    }
  }
}
