package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.clamp;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.LogSpace.logAddExp;
import static dev.variate.distributions.numerics.elementary.MathConstants.LN_2;
import static dev.variate.distributions.spelling.CommonParameters.degreesOfFreedom;
import static java.lang.Double.MIN_VALUE;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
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
import dev.variate.distributions.numerics.curves.NoncentralTIntegral;
import dev.variate.distributions.numerics.curves.PoissonMixture;
import dev.variate.distributions.numerics.curves.SinhAxis;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.elementary.LogTail;
import dev.variate.distributions.numerics.incomplete.BetaArgument;
import dev.variate.distributions.numerics.incomplete.IncompleteGamma;
import dev.variate.distributions.numerics.moments.NoncentralMoments;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.sampling.GammaDraws;
import dev.variate.distributions.spelling.CommonParameters;
import java.util.List;
import java.util.Optional;

/**
 * The noncentral t distribution, of (Z + μ) / √(Y / ν) for a standard normal Z and a chi-square Y
 * with ν degrees of freedom. For example, {@code new NoncentralT(19, 2.5).sf(1.729)} is the power
 * of a one-sided t test. Only its moments of order below ν are finite.
 *
 * <p>Sampled as that quotient. On μ's side of 0 the functions are the series of Lenth (1989),
 * "Algorithm AS 243", and on the other side an integral over Y.
 */
public final class NoncentralT extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter V = degreesOfFreedom("v");
  private static final Parameter MU =
      CommonParameters.noncentrality(Parameter.finite("mu")).alias("delta");

  /** Beyond this μ only stretches the law, and its square could overflow. */
  private static final double GREATEST_SHIFT = 1e150;

  private final double v;
  private final double mu;

  /**
   * Checks the parameters.
   *
   * @param v the degrees of freedom
   * @param mu the noncentrality
   */
  public NoncentralT(double v, double mu) {
    this.v = V.check(v);
    this.mu = MU.check(mu);
  }

  /** The degrees of freedom. */
  public double v() {
    return v;
  }

  /** The noncentrality. */
  public double mu() {
    return mu;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {v, mu};
  }

  @Override
  protected Formulas newFormulas() {
    if (mu == 0) {
      return Formulas.of(new StudentT(v));
    }
    double sign = Math.signum(mu);
    double shift = min(abs(mu), GREATEST_SHIFT);
    SinhAxis axis = new SinhAxis(0, sqrt(clamp(v, 1e-200, 4096)));
    return new LogTailFormulas(Support.REAL, axis, 0, abs(mu) / shift) {
      @Override
      protected double standardLogPdf(double z) {
        if (sign * z <= 0) {
          return new NoncentralTIntegral(v, shift, abs(z)).logPdf();
        }
        return logAddExp(series(z, 0).logKernel(), series(z, 0.5).logKernel()) - log(abs(z));
      }

      @Override
      protected LogTail standardTail(double z) {
        LogTail tail =
            sign * z <= 0
                ? new LogTail(new NoncentralTIntegral(v, shift, abs(z)).logTail(), false)
                : LogTail.smaller(abs(z) > shift, outer -> logSeriesTail(z, outer));
        return mu > 0 ? tail : tail.mirror();
      }

      private double logSeriesTail(double z, boolean outer) {
        double sum = logAddExp(series(z, 0).logTail(outer), series(z, 0.5).logTail(outer)) - LN_2;
        return outer ? sum : logAddExp(sum, Gaussian.logSf(shift));
      }

      /** The terms whose index is an integer, or an integer and a half. */
      private PoissonMixture<BetaArgument> series(double z, double first) {
        BetaArgument point = BetaArgument.ofOdds(ExtendedDouble.of(abs(z)).square().over(v));
        return PoissonMixture.ofBetas(0.5, v / 2, shift * shift / 2, first, point);
      }

      @Override
      protected double standardGuess(double tail, boolean upper) {
        boolean outer = upper == mu > 0;
        double logShare = log(tail) - Gaussian.logSf(shift);
        if (!outer && logShare < 0) {
          double central = new StudentT(v).isf(max(exp(logShare) / 2, MIN_VALUE));
          return -sign * central / (1 + shift / sqrt(v + 1) + shift / (1 + central));
        }
        // The numerator and the denominator each move the quantile away from μ.
        double root = new IncompleteGamma(v / 2).inverse(tail, !outer).over(v / 2).sqrt();
        double z = Gaussian.quantile(tail);
        return sign
            * (outer
                ? shift + hypot(z / root, shift * (1 / root - 1))
                : max(shift - hypot(z, shift * (1 / root - 1)), (shift + z) / max(root, 1)));
      }

      @Override
      protected Moments moments() {
        return NoncentralMoments.ofT(v, mu);
      }

      /** The bounds are those of van Aubel and Gawronski (2003). */
      @Override
      protected double mode() {
        return modeBetween(sign * shift * sqrt(v / (v + 2.5)), sign * shift * sqrt(v / (v + 1)));
      }

      @Override
      protected Sampler sampler() {
        Draw standard = GammaDraws.overRootMeanSquare(Draw.normal().plus(sign * shift), v);
        return shift == abs(mu) ? standard : standard.times(abs(mu) / shift);
      }
    };
  }

  /** Offers this distribution as {@code noncentral-t}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super("noncentral-t", "Student's t whose numerator has the mean mu", "nct");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(V, MU);
    }

    @Override
    public NoncentralT create(Parameters values) {
      return new NoncentralT(values.get("v"), values.get("mu"));
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return values[0] == Double.POSITIVE_INFINITY && Double.isFinite(values[1])
          ? Optional.of(new LimitingCase.Other(new Normal(values[1], 1)))
          : Optional.empty();
    }
  }
}
