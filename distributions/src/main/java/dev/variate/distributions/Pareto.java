package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static dev.variate.distributions.numerics.elementary.Scaled.timesPow;
import static dev.variate.distributions.spelling.CommonParameters.scale;
import static dev.variate.distributions.spelling.CommonParameters.shape;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.sqrt;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.DirectProvider;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.ParametricDistribution;
import dev.variate.api.Sampler;
import dev.variate.api.Spelling;
import dev.variate.distributions.formulas.HazardFormulas;
import dev.variate.distributions.numerics.curves.PowerHazard;
import dev.variate.distributions.numerics.moments.MomentsFrom;
import dev.variate.distributions.sampling.DirectDraws;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.spelling.Spellings;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The Pareto distribution of type I, on [β, ∞): F(x) = 1 - (β / x)^α. See Arnold (2015), "Pareto
 * Distributions". Moments of order α and above diverge.
 *
 * <p>Sampled as β exp(E / α), with E standard exponential.
 *
 * @param alpha the shape
 * @param beta the scale, which is the lower limit
 */
public record Pareto(double alpha, double beta) implements ParametricDistribution {
  private static final Parameter ALPHA = shape("alpha").withDefault(1);
  private static final Parameter BETA = scale("beta").alias("xm", "min").withDefault(1);

  /** Checks the parameters. */
  public Pareto {
    ALPHA.check(alpha);
    BETA.check(beta);
  }

  @Override
  public Sampler sampler() {
    return Draw.exponential().dividedBy(alpha).exp().times(beta);
  }

  @Override
  public double sample(RandomGenerator random) {
    return DirectDraws.pareto(random.nextLong(), alpha, beta);
  }

  // Repeated here, these are compiled for this class alone, with the formulas inlined.

  @Override
  public double pdf(double x) {
    return ParametricDistribution.super.pdf(x);
  }

  @Override
  public double logPdf(double x) {
    return ParametricDistribution.super.logPdf(x);
  }

  @Override
  public double cdf(double x) {
    return ParametricDistribution.super.cdf(x);
  }

  @Override
  public Formulas formulas() {
    return new HazardFormulas(beta, POSITIVE_INFINITY) {
      @Override
      protected double pdf(double x) {
        double sf = x == beta ? 1 : sf(x);
        return sf > 0x1p-500 && alpha > 0x1p-500 ? alpha * sf / x : timesExp(alpha, -hazard(x), x);
      }

      @Override
      protected double logPdf(double x) {
        return logRatio(alpha, x) - hazard(x);
      }

      @Override
      protected double hazard(double x) {
        return alpha * logRatio(x, beta);
      }

      @Override
      protected double logHazard(double x) {
        return log(alpha) + log(logRatio(x, beta));
      }

      @Override
      protected double inverseHazard(double h) {
        return timesExp(beta, h / alpha);
      }

      @Override
      protected double sf(double x) {
        return PowerHazard.of(x, -alpha, beta);
      }

      @Override
      protected double isf(double q) {
        return timesPow(beta, q, -1 / alpha);
      }

      @Override
      protected Moments moments() {
        // The kurtosis is 6 (α³ + α² - 6α - 2) / (α (α - 3) (α - 4)), in a form that cannot
        // overflow.
        return MomentsFrom.powerTail(
            alpha,
            Moments.withStandardDeviation(
                beta * (alpha / (alpha - 1)),
                beta / (alpha - 1) * sqrt(alpha / (alpha - 2)),
                (alpha + 1) / (alpha - 3) * 2 * sqrt((alpha - 2) / alpha),
                (alpha + 1 - (6 + 2 / alpha) / alpha) / (alpha - 3) * (alpha / (alpha - 4)) * 6));
      }

      @Override
      protected double entropy() {
        return logRatio(beta, alpha) + 1 / alpha + 1;
      }

      @Override
      protected double mode() {
        return beta;
      }
    };
  }

  /** Offers this distribution as {@code pareto}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "pareto",
          "A power-law tail with shape alpha, from beta upwards",
          "pareto-type1",
          "pareto1");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(ALPHA, BETA);
    }

    @Override
    public Pareto create(Parameters values) {
      return new Pareto(values.get("alpha"), values.get("beta"));
    }

    @Override
    public Pareto create(double alpha, double beta, double c) {
      return new Pareto(alpha, beta);
    }

    @Override
    public double sample(long word, double alpha, double beta, double c) {
      return DirectDraws.pareto(word, alpha, beta);
    }

    @Override
    public void fill(
        long[] words, double[] alpha, double[] beta, double[] c, double[] out, int count) {
      DirectDraws.pareto(words, alpha, beta, out, count);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .ambiguous(
              "it is the minimum in R, and a shift in SciPy; give min, and add any shift as in 5 + pareto(2, 1)",
              "loc",
              "location")
          .ambiguous(
              "it is the shape in some libraries and the minimum in others; give shape and min",
              "a",
              "b")
          .shapeAndScaleOf(shape -> new Pareto(shape, 1), List::of)
          .list();
    }
  }
}
