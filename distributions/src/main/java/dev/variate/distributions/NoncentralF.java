package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Scaled.powerAtZero;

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
import dev.variate.distributions.numerics.curves.PoissonMixture;
import dev.variate.distributions.numerics.curves.SinhAxis;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.elementary.LogTail;
import dev.variate.distributions.numerics.incomplete.BetaArgument;
import dev.variate.distributions.numerics.incomplete.IncompleteBeta;
import dev.variate.distributions.numerics.moments.NoncentralMoments;
import dev.variate.distributions.sampling.NoncentralDraw;
import dev.variate.distributions.spelling.CommonParameters;
import java.util.List;

/**
 * The noncentral F distribution, of (X / d1) / (Y / d2) for a {@link NoncentralChiSquare} X with d1
 * degrees of freedom and a central Y with d2. For example, {@code new NoncentralF(3, 20,
 * 8).sf(3.1)} is the power of an F test.
 *
 * <p>Sampled as that quotient. The functions are Poisson mixtures of beta laws: Tang (1938), "The
 * power function of the analysis of variance tests".
 */
public final class NoncentralF extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter D1 = F.D1;
  private static final Parameter D2 = F.D2;
  private static final Parameter LAMBDA =
      CommonParameters.noncentrality(Parameter.nonNegative("lambda"));

  private final double d1;
  private final double d2;
  private final double lambda;

  /**
   * Checks the parameters.
   *
   * @param d1 the numerator's degrees of freedom
   * @param d2 the denominator's degrees of freedom
   * @param lambda the numerator's noncentrality
   */
  public NoncentralF(double d1, double d2, double lambda) {
    this.d1 = D1.check(d1);
    this.d2 = D2.check(d2);
    this.lambda = LAMBDA.check(lambda);
  }

  /** The numerator's degrees of freedom. */
  public double d1() {
    return d1;
  }

  /** The denominator's degrees of freedom. */
  public double d2() {
    return d2;
  }

  /** The numerator's noncentrality. */
  public double lambda() {
    return lambda;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {d1, d2, lambda};
  }

  @Override
  protected Formulas newFormulas() {
    if (lambda == 0) {
      return Formulas.of(new F(d1, d2));
    }
    double centre = 1 + lambda / d1;
    return new LogTailFormulas(Support.NON_NEGATIVE, SinhAxis.LOGARITHMIC, 0, 1) {
      @Override
      protected double standardLogPdf(double x) {
        return x == 0 ? log(powerAtZero(1, d1 - 2)) - lambda / 2 : series(x).logKernel() - log(x);
      }

      @Override
      protected LogTail standardTail(double x) {
        return LogTail.smaller(x > centre, series(x)::logTail);
      }

      /** Patnaik (1949) takes the numerator for a central one with the same mean and variance. */
      @Override
      protected double standardGuess(double tail, boolean upper) {
        double half = d1 / 2 + lambda / 2;
        double widening = 1 + lambda / 2 / half;
        BetaArgument point = new IncompleteBeta(half / widening, d2 / 2).inverse(tail, upper);
        return point.odds().times(widening).times(d2).over(d1).value();
      }

      @Override
      protected Moments moments() {
        return NoncentralMoments.ofF(d1, d2, lambda);
      }

      @Override
      protected double mode() {
        return d1 < 2 || (d1 == 2 && lambda <= 2) ? 0 : modeBetween(0, centre * (d2 / (d2 + 2)));
      }

      @Override
      protected Sampler sampler() {
        return NoncentralDraw.fisher(d1, d2, lambda);
      }
    };
  }

  private PoissonMixture<BetaArgument> series(double x) {
    BetaArgument point = BetaArgument.ofOdds(ExtendedDouble.of(x).times(d1).over(d2));
    return PoissonMixture.ofBetas(d1 / 2, d2 / 2, lambda / 2, 0, point);
  }

  /** Offers this distribution as {@code noncentral-f}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super("noncentral-f", "The F ratio whose numerator has the noncentrality lambda", "ncf");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(D1, D2, LAMBDA);
    }

    @Override
    public NoncentralF create(Parameters values) {
      return new NoncentralF(values.get("d1"), values.get("d2"), values.get("lambda"));
    }
  }
}
