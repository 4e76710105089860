package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.MathConstants.LN_2;
import static dev.variate.distributions.spelling.CommonParameters.degreesOfFreedom;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DirectProvider;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.LimitingCase;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.incomplete.BetaArgument;
import dev.variate.distributions.numerics.incomplete.IncompleteBeta;
import dev.variate.distributions.numerics.moments.RootMoments;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.numerics.special.Stirling;
import dev.variate.distributions.sampling.DirectGamma;
import dev.variate.distributions.sampling.GammaDraws;
import java.util.List;
import java.util.Optional;

/**
 * Student's t distribution: f(x) = (1 + x²/ν)^(-(ν + 1)/2) / (√ν B(1/2, ν/2)). Only its moments of
 * order below ν are finite; ν need not be an integer.
 *
 * <p>Sampled as a normal value over the root of a gamma value, by the method of Marsaglia and Tsang
 * (2000), "A simple method for generating gamma variables". x²/ν is the odds of a beta variable,
 * whose tails follow DiDonato and Morris (1992), "Significant digit computation of the incomplete
 * beta function ratios".
 */
public final class StudentT extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter V = degreesOfFreedom("v");

  /** From here on the first term of Fisher's (1925) expansion about the normal law is exact. */
  private static final double NEARLY_NORMAL = 1e12;

  private final double v;

  /**
   * Checks the parameters.
   *
   * @param v the degrees of freedom
   */
  public StudentT(double v) {
    this.v = V.check(v);
  }

  /** The degrees of freedom. */
  public double v() {
    return v;
  }

  @Override
  protected Sampler newSampler() {
    return GammaDraws.studentT(v);
  }

  @Override
  protected double sampleOnce(long word) {
    return DirectGamma.studentT(word, v);
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {v};
  }

  @Override
  protected Formulas newFormulas() {
    IncompleteBeta beta = new IncompleteBeta(0.5, v / 2);
    double peak = Gaussian.PEAK * new RootMoments(v / 2).mean();
    return new Formulas() {
      @Override
      protected double pdf(double x) {
        ExtendedDouble odds = odds(x);

        if (odds.value() > 0x1p60) {
          // So large a base would magnify the rounding of v + 1.
          return peak * odds.pow(-v / 2) * ExtendedDouble.of(1).over(odds).sqrt();
        }
        return peak * exp(-(v + 1) / 2 * log1p(odds.value()));
      }

      @Override
      protected double logPdf(double x) {
        ExtendedDouble odds = odds(x);
        double logBase = odds.value() > 0x1p60 ? odds.log() : log1p(odds.value());
        return log(peak) - (v + 1) / 2 * logBase;
      }

      @Override
      protected double cdf(double x) {
        return sf(-x);
      }

      @Override
      protected double logCdf(double x) {
        return logSf(-x);
      }

      @Override
      protected double sf(double x) {
        if (v >= NEARLY_NORMAL && Math.abs(x) < 40) {
          return Gaussian.sf(x - x * fisherCorrection(x));
        }
        double beyond = beta.tail(BetaArgument.ofOdds(odds(x)), true) / 2;
        return x > 0 ? beyond : 1 - beyond;
      }

      @Override
      protected double logSf(double x) {
        return x > 0 ? beta.logTail(BetaArgument.ofOdds(odds(x)), true) - LN_2 : log1p(-cdf(x));
      }

      @Override
      protected double quantile(double p) {
        return p == 0.5 ? 0 : -isf(p);
      }

      @Override
      protected double isf(double q) {
        if (v >= NEARLY_NORMAL) {
          double z = 0 - Gaussian.quantile(q);
          return z + z * fisherCorrection(z);
        }
        double distance = beta.inverse(2 * Math.min(q, 1 - q), true).odds().times(v).sqrt();
        return q > 0.5 ? -distance : distance;
      }

      @Override
      protected Moments moments() {
        double diverging = v > 1 ? POSITIVE_INFINITY : NaN;
        return Moments.withVariance(
            v > 1 ? 0 : NaN,
            v > 2 ? v / (v - 2) : diverging,
            v > 3 ? 0 : NaN,
            v > 4 ? 6 / (v - 4) : v > 2 ? diverging : NaN);
      }

      @Override
      protected double entropy() {
        return beta.entropy() + Stirling.digammaGap(v / 2) / v - Stirling.digammaGap(0.5);
      }

      @Override
      protected double mode() {
        return 0;
      }
    };
  }

  private ExtendedDouble odds(double x) {
    return ExtendedDouble.of(Math.abs(x)).square().over(v);
  }

  /** The fraction by which a quantile of a nearly normal t exceeds the normal one. */
  private double fisherCorrection(double z) {
    return (z * z + 1) / 4 / v;
  }

  /** Offers this distribution as {@code t}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super("t", "Student's t with v degrees of freedom", "student-t", "students-t", "student");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(V);
    }

    @Override
    public StudentT create(Parameters values) {
      return new StudentT(values.get("v"));
    }

    @Override
    public StudentT create(double v, double b, double c) {
      return new StudentT(v);
    }

    @Override
    public double sample(long word, double v, double b, double c) {
      return DirectGamma.studentT(word, v);
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return values[0] == Double.POSITIVE_INFINITY
          ? Optional.of(new LimitingCase.Other(new Normal(0, 1)))
          : Optional.empty();
    }
  }
}
