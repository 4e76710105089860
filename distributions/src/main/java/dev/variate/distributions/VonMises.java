package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Circular.sinPi;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.MathConstants.TWO_PI;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static java.lang.StrictMath.asin;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Support;
import dev.variate.distributions.formulas.LogTailFormulas;
import dev.variate.distributions.numerics.curves.SinhAxis;
import dev.variate.distributions.numerics.elementary.GaussKronrod;
import dev.variate.distributions.numerics.elementary.LogTail;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.sampling.VonMisesDraw;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The von Mises distribution of angles: f(x) = exp(κ cos(x - μ)) / (2π I₀(κ)) on [μ - π, μ + π].
 * For example, {@code new VonMises(Math.PI, 4)} gives angles from 0 to 2π that gather around π.
 * Values are not wrapped, and the moments are those on the line. See Mardia and Jupp (2000),
 * "Directional Statistics".
 *
 * <p>Sampled by rejection (von Neumann 1951) under a normal or a flat curve. The tails, and with
 * them I₀, are integrals of the density by a fixed rule.
 */
public final class VonMises extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter MU =
      Parameter.finite("mu").alias("loc", "location", "mean").meaning("the mean direction");
  private static final Parameter KAPPA =
      Parameter.nonNegative("kappa").alias("concentration").meaning("the concentration");

  /** An integral ends where the log density has fallen by twice this. */
  private static final double DEPTH = 20;

  /** π minus the nearest double. */
  private static final double PI_ERROR = 1.2246467991473532e-16;

  private final double mu;
  private final double kappa;

  /**
   * Checks the parameters.
   *
   * @param mu the mean direction
   * @param kappa the concentration
   */
  public VonMises(double mu, double kappa) {
    this.mu = MU.check(mu);
    this.kappa = KAPPA.check(kappa);
  }

  /** The mean direction. */
  public double mu() {
    return mu;
  }

  /** The concentration. */
  public double kappa() {
    return kappa;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {mu, kappa};
  }

  @Override
  protected Sampler newSampler() {
    return VonMisesDraw.of(mu, kappa);
  }

  @Override
  protected Formulas newFormulas() {
    double half = areaBeyond(0);
    double logTotal = log(TWO_PI * half);
    return new LogTailFormulas(new Support(-PI, PI), SinhAxis.LINEAR, mu, 1) {
      @Override
      protected double standardLogPdf(double z) {
        return -fall(z / PI) - logTotal;
      }

      @Override
      protected LogTail standardTail(double z) {
        return new LogTail(log(areaBeyond(abs(z)) / half / 2) - fall(z / PI), z > 0);
      }

      @Override
      protected double standardGuess(double tail, boolean upper) {
        // The density is nearly flat close to the end; elsewhere 2 √κ sin(z / 2) is nearly normal.
        double gap = timesExp(tail, 2 * kappa + logTotal);
        double sine = -Gaussian.quantile(tail) / (2 * sqrt(kappa));
        double z =
            kappa * gap * gap < 1 ? max(PI - gap, 0) : 2 * asin(min(sine, 1 - 0.1 / (kappa + 0.2)));
        return upper ? z : -z;
      }

      @Override
      protected Moments moments() {
        double reach = span(0, 1, 1.5 * DEPTH);
        double second = mean(t -> t * t, reach);
        double fourth = mean(t -> t * t * t * t, reach);
        return Moments.withStandardDeviation(
            mu, PI * reach * sqrt(second), 0, fourth / second / second - 3);
      }

      @Override
      protected double entropy() {
        double reach = span(0, 1, 1.5 * DEPTH);
        return logTotal + mean(t -> fall(reach * t), reach);
      }

      /** The mean of an even function of the angle as a fraction of the reach. */
      private double mean(DoubleUnaryOperator f, double reach) {
        return reach
            / half
            * GaussKronrod.fixed(t -> f.applyAsDouble(t) * exp(-fall(reach * t)), 0, 1, 8);
      }

      @Override
      protected double mode() {
        return kappa == 0 ? mu - PI : mu;
      }
    };
  }

  /** How far the log density has fallen at an angle in half turns. */
  private double fall(double angle) {
    double sine = sinPi(angle / 2);
    return kappa * sine * sine * 2;
  }

  /** The area from z to π, in half turns, over the density at z. */
  private double areaBeyond(double z) {
    double angle = z / PI;
    double rest = (PI - z + PI_ERROR) / PI;
    DoubleUnaryOperator relative =
        s -> exp(-(kappa * sinPi(min(angle + s / 2, rest - s / 2))) * sinPi(s / 2) * 2);
    return GaussKronrod.fixed(relative, 0, span(angle, rest, DEPTH), 3);
  }

  /** How far beyond an angle the log density has fallen by twice the depth; at most the rest. */
  private double span(double angle, double rest, double depth) {
    double rise = depth / kappa;
    double sine = sinPi(angle / 2);
    double cosine = sinPi(rest / 2);
    if (rise >= cosine * cosine) {
      return rest;
    }
    double sumSine = sqrt(sine * sine + rise) * cosine + sqrt(cosine * cosine - rise) * sine;
    return min(2 * asin(min(rise / sumSine, 1)) / PI, rest);
  }

  /** Offers this distribution as {@code von-mises}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super("von-mises", "Angles from mu - pi to mu + pi, gathered around mu", "circular-normal");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(MU, KAPPA);
    }

    @Override
    public VonMises create(Parameters values) {
      return new VonMises(values.get("mu"), values.get("kappa"));
    }
  }
}
