package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Affine.locate;
import static dev.variate.distributions.numerics.elementary.Affine.logWidth;
import static dev.variate.distributions.numerics.elementary.Affine.standardize;
import static dev.variate.distributions.numerics.elementary.DoubleRanges.clamp;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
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
import dev.variate.api.Support;
import dev.variate.distributions.formulas.LogTailFormulas;
import dev.variate.distributions.numerics.curves.SinhAxis;
import dev.variate.distributions.numerics.curves.StableCurve;
import dev.variate.distributions.numerics.curves.StableLogCurve;
import dev.variate.distributions.numerics.curves.StableShape;
import dev.variate.distributions.numerics.elementary.LogTail;
import dev.variate.distributions.numerics.special.LogGamma;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.sampling.StableDraw;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;

/**
 * The stable distribution in Nolan's parameterisation S0, which is continuous in α and β. It is
 * location + scale Y, where for t above 0 log E exp(itY) = -t^α - iβ tan(πα / 2) (t - t^α), or -t -
 * iβ (2 / π) t log t at α = 1. For example, {@code new Stable(1.7, 0, 1, 0)} is a bell whose tails
 * fall as x^-1.7. SciPy's default is S1, whose location is ours minus β scale tan(πα / 2), or at α
 * = 1 minus β scale (2 / π) log scale.
 *
 * <p>Sampled as in Chambers, Mallows and Stuck (1976), "A method for simulating stable random
 * variables". The functions follow Nolan (1997), "Numerical calculation of stable densities and
 * distribution functions". They are tabulated as they are needed, so keep an instance for many
 * calls.
 */
public final class Stable extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter ALPHA =
      Parameter.between("alpha", 0, 2).and("not 0").alias("stability").meaning("the tail index");
  private static final Parameter BETA = Parameter.between("beta", -1, 1).meaning("the asymmetry");
  private static final Parameter SCALE =
      Parameter.positive("scale").alias("gamma", "c").withDefault(1);
  private static final Parameter LOCATION =
      Parameter.finite("location")
          .alias("loc", "delta")
          .meaning("the location in Nolan's S0")
          .withDefault(0);

  private final double alpha;
  private final double beta;
  private final double scale;
  private final double location;

  /**
   * Checks the parameters.
   *
   * @param alpha the tail index
   * @param beta the asymmetry
   * @param scale the scale
   * @param location the location in the parameterisation S0
   */
  public Stable(double alpha, double beta, double scale, double location) {
    this.alpha = ALPHA.check(alpha, alpha > 0);
    this.beta = BETA.check(beta);
    this.scale = SCALE.check(scale);
    this.location = LOCATION.check(location);
  }

  /** The tail index. */
  public double alpha() {
    return alpha;
  }

  /** The asymmetry. */
  public double beta() {
    return beta;
  }

  /** The scale. */
  public double scale() {
    return scale;
  }

  /** The location in the parameterisation S0. */
  public double location() {
    return location;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {alpha, beta, scale, location};
  }

  @Override
  protected Formulas newFormulas() {
    if (alpha == 2 && Double.isFinite(sqrt(2) * scale)) {
      return Formulas.of(new Normal(location, sqrt(2) * scale));
    }
    if (alpha == 1 && beta == 0) {
      return Formulas.of(new Cauchy(location, scale));
    }
    StableShape shape = StableShape.of(alpha, beta);
    double zeta = shape.zeta();
    boolean bounded = alpha < 1 && abs(beta) == 1;
    Support range =
        new Support(
            bounded && beta > 0 ? zeta : NEGATIVE_INFINITY,
            bounded && beta < 0 ? zeta : POSITIVE_INFINITY);
    // A small α puts a spike at ζ, whose height is about Γ(1 + 1 / α).
    SinhAxis axis =
        shape.isSpiked()
            ? new SinhAxis(zeta, exp(-LogGamma.logGamma1p(min(1 / alpha, 70))))
            : new SinhAxis(0, 2);
    StableCurve above = new StableCurve(shape);
    StableCurve below = new StableCurve(StableShape.of(alpha, -beta));
    return new LogTailFormulas(range, axis, location, scale) {
      @Override
      protected double standardLogPdf(double z) {
        return z >= zeta ? above.logPdf(z) : below.logPdf(-z);
      }

      @Override
      protected LogTail standardTail(double z) {
        return z >= zeta ? above.tail(z) : below.tail(-z).mirror();
      }

      @Override
      protected double scaledLogPdf(double x) {
        return isOutOfRange(x) ? side(x).logPdf(logDistance(x)) : super.scaledLogPdf(x);
      }

      @Override
      protected LogTail tail(double x) {
        if (!isOutOfRange(x)) {
          return super.tail(x);
        }
        LogTail tail = side(x).tail(logDistance(x));
        return x > location ? tail : tail.mirror();
      }

      /** Whether standardising x overflows, or underflows into a spike at 0. */
      private boolean isOutOfRange(double x) {
        double size = abs(standardize(x, location, scale));
        return size > Double.MAX_VALUE
            || (size < Double.MIN_NORMAL && x != location && zeta == 0 && shape.isSpiked());
      }

      private StableLogCurve side(double x) {
        return (x > location ? above : below).logCurve();
      }

      private double logDistance(double x) {
        return logWidth(min(x, location), max(x, location)) - log(scale);
      }

      @Override
      protected double entropy() {
        return shape.isSpiked()
            ? above.logCurve().entropy() + below.logCurve().entropy() + log(scale)
            : super.entropy();
      }

      @Override
      protected double standardGuess(double tail, boolean upper) {
        return upper ? above.guess(tail) : -below.guess(tail);
      }

      @Override
      protected Moments moments() {
        if (alpha > 1) {
          return Moments.withVariance(locate(zeta, location, scale), POSITIVE_INFINITY, NaN, NaN);
        }
        // With one heavy tail the mean diverges, and with two it is undefined.
        double diverging = abs(beta) == 1 ? POSITIVE_INFINITY : NaN;
        return Moments.withVariance(beta * diverging, diverging, NaN, NaN);
      }

      @Override
      protected double mode() {
        return beta == 0 ? location : modeBetween(0, alpha < 1 ? clamp(zeta, -1, 1) : -beta);
      }

      @Override
      protected Sampler sampler() {
        Draw draw = StableDraw.of(shape, scale, location);
        return bounded ? draw.within(support().lower(), support().upper()) : draw;
      }
    };
  }

  /** Offers this distribution as {@code stable}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "stable",
          "The limit of sums with tails that fall as x^-alpha, in Nolan's S0",
          "alpha-stable",
          "levy-stable");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(ALPHA, BETA, SCALE, LOCATION);
    }

    @Override
    public Stable create(Parameters values) {
      return new Stable(
          values.get("alpha"), values.get("beta"), values.get("scale"), values.get("location"));
    }

    @Override
    public boolean meetsConditions(double[] values) {
      return values[0] > 0;
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return values[0] > 0 ? ZeroSpread.at(2, values, parameters(), values[3]) : Optional.empty();
    }
  }
}
