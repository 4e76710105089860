package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.MathConstants.LN_2;
import static java.lang.Double.MIN_VALUE;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;
import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.hypot;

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
import dev.variate.distributions.numerics.elementary.LogTail;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.numerics.special.OwensT;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.sampling.NormalPairDraw;
import dev.variate.distributions.spelling.CommonParameters;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;

/**
 * The skew-normal distribution: f(x) = 2 φ(z) Φ(αz) / ω, with z = (x - ξ) / ω. See Azzalini (1985),
 * "A class of distributions which includes the normal ones". For example, {@code new SkewNormal(0,
 * 1, 4)} leans to the right, and a negative α leans to the left.
 *
 * <p>Sampled as a weighted sum of a normal value and the absolute value of another: Henze (1986),
 * "A probabilistic representation of the skew-normal distribution".
 */
public final class SkewNormal extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter XI = CommonParameters.location("xi");
  private static final Parameter OMEGA = CommonParameters.scale("omega");
  private static final Parameter ALPHA =
      Parameter.finite("alpha").alias("shape", "a", "slant").meaning("the shape");

  private final double xi;
  private final double omega;
  private final double alpha;

  /**
   * Checks the parameters.
   *
   * @param xi the location
   * @param omega the scale
   * @param alpha the shape
   */
  public SkewNormal(double xi, double omega, double alpha) {
    this.xi = XI.check(xi);
    this.omega = OMEGA.check(omega);
    this.alpha = ALPHA.check(alpha);
  }

  /** The location. */
  public double xi() {
    return xi;
  }

  /** The scale. */
  public double omega() {
    return omega;
  }

  /** The shape. */
  public double alpha() {
    return alpha;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {xi, omega, alpha};
  }

  @Override
  protected Sampler newSampler() {
    double length = hypot(1, alpha);
    return NormalPairDraw.sum(xi, omega, 1 / length, alpha / length, Draw.normal());
  }

  @Override
  protected Formulas newFormulas() {
    if (alpha == 0) {
      return Formulas.of(new Normal(xi, omega));
    }
    return new LogTailFormulas(Support.REAL, SinhAxis.LINEAR, xi, omega) {
      @Override
      protected double standardLogPdf(double z) {
        return LN_2 + Gaussian.logPdf(z) + Gaussian.logCdf(alpha * z);
      }

      @Override
      protected LogTail standardTail(double z) {
        return alpha > 0 ? rightSkewedTail(z, alpha) : rightSkewedTail(-z, -alpha).mirror();
      }

      @Override
      protected double standardGuess(double tail, boolean upper) {
        return alpha > 0
            ? rightSkewedGuess(tail, upper, alpha)
            : -rightSkewedGuess(tail, !upper, -alpha);
      }

      @Override
      protected Moments moments() {
        double mean = 2 * Gaussian.PEAK * (alpha / hypot(1, alpha));
        double variance = 1 - mean * mean;
        double ratio = mean * mean / variance;
        double skewness = (2 - PI / 2) * ratio * mean / sqrt(variance);
        return Moments.withVariance(mean, variance, skewness, 2 * (PI - 3) * ratio * ratio)
            .affine(xi, omega);
      }

      @Override
      protected double mode() {
        return modeBetween(0, alpha > 1 || alpha < -1 ? 40 / alpha : alpha);
      }
    };
  }

  /** For a positive shape. */
  private static LogTail rightSkewedTail(double z, double shape) {
    double logWedge = OwensT.logComplement(abs(z), shape);
    if (z <= 0.5) {
      return new LogTail(
          z <= 0 ? LN_2 + logWedge : log(2 * (Gaussian.central(z) + exp(logWedge))), false);
    }
    // The wedge is at most half the normal tail, however their logarithms round.
    double logNormal = Gaussian.logSf(z);
    double share = logWedge < logNormal - LN_2 ? exp(logWedge - logNormal) : 0.5;
    return new LogTail(LN_2 + logNormal + log1p(-share), true);
  }

  /** For a positive shape: a half-normal law above 0, and a narrow normal one below. */
  private static double rightSkewedGuess(double tail, boolean upper, double shape) {
    double length = hypot(1, shape);
    double weight = 1 + shape / length;
    if (upper) {
      return -Gaussian.quantile(max(tail / weight, MIN_VALUE));
    }
    double negative = atan2(1, shape) / PI;
    return tail > negative
        ? Gaussian.centralInverse((tail - negative) / weight)
        : Gaussian.quantile(tail / (2 * negative)) / length;
  }

  /** Offers this distribution as {@code skew-normal}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super("skew-normal", "A bell curve that leans to the side of alpha's sign", "skewnorm");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(XI, OMEGA, ALPHA);
    }

    @Override
    public SkewNormal create(Parameters values) {
      return new SkewNormal(values.get("xi"), values.get("omega"), values.get("alpha"));
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.at(1, values, parameters(), values[0]);
    }
  }
}
