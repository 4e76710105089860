package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.MathConstants.EULER;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static dev.variate.distributions.numerics.elementary.Scaled.timesPow;
import static dev.variate.distributions.spelling.CommonParameters.location;
import static dev.variate.distributions.spelling.CommonParameters.scale;
import static dev.variate.distributions.spelling.CommonParameters.shape;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.DirectProvider;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.LimitingCase;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.ParametricDistribution;
import dev.variate.api.Sampler;
import dev.variate.distributions.formulas.ReversedHazardFormulas;
import dev.variate.distributions.numerics.curves.PowerHazard;
import dev.variate.distributions.numerics.moments.PowerMoments;
import dev.variate.distributions.sampling.DirectDraws;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The Fréchet distribution on [m, ∞), the extreme value distribution of type II: F(x) = exp(-((x -
 * m) / s)^-α). See Fréchet (1927), "Sur la loi de probabilité de l'écart maximum". Moments of order
 * α and above diverge.
 *
 * <p>Sampled as m + s E^(-1 / α), with E standard exponential.
 *
 * @param alpha the shape
 * @param s the scale
 * @param m the location, which is the lower limit
 */
public record Frechet(double alpha, double s, double m) implements ParametricDistribution {
  private static final Parameter ALPHA = shape("alpha");
  private static final Parameter S = scale("s");
  private static final Parameter M = location("m").alias("min");

  /** Checks the parameters. */
  public Frechet {
    ALPHA.check(alpha);
    S.check(s);
    M.check(m);
  }

  @Override
  public Sampler sampler() {
    return Draw.exponential().pow(-1 / alpha).timesPlus(s, m);
  }

  @Override
  public double sample(RandomGenerator random) {
    return DirectDraws.frechet(random.nextLong(), alpha, s, m);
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
    return new ReversedHazardFormulas(m, POSITIVE_INFINITY) {
      @Override
      protected double pdf(double x) {
        return x == m ? 0 : PowerHazard.pdf(x - m, -alpha, s);
      }

      @Override
      protected double logPdf(double x) {
        return x == m ? NEGATIVE_INFINITY : PowerHazard.logPdf(x - m, -alpha, s);
      }

      @Override
      protected double hazard(double x) {
        return PowerHazard.of(x - m, -alpha, s);
      }

      @Override
      protected double logHazard(double x) {
        return -alpha * logRatio(x - m, s);
      }

      @Override
      protected double inverseHazard(double h) {
        double x = m + timesPow(s, h, -1 / alpha);
        // A huge negative location can bring an overflowing product back into range.
        return x == POSITIVE_INFINITY && s > 1 ? 2 * (m / 2 + timesPow(s / 2, h, -1 / alpha)) : x;
      }

      @Override
      protected Moments moments() {
        return PowerMoments.ofExponential(-alpha, s).affine(m, 1);
      }

      @Override
      protected double entropy() {
        return 1 + EULER + EULER / alpha + logRatio(s, alpha);
      }

      @Override
      protected double mode() {
        return inverseHazard(1 + 1 / alpha);
      }
    };
  }

  /** Offers this distribution as {@code frechet}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "frechet",
          "Maxima of heavy-tailed values, with shape alpha, scale s and location m",
          "fréchet",
          "inverse-weibull",
          "invweibull");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(ALPHA, S, M);
    }

    @Override
    public Frechet create(Parameters values) {
      return new Frechet(values.get("alpha"), values.get("s"), values.get("m"));
    }

    @Override
    public Frechet create(double alpha, double s, double m) {
      return new Frechet(alpha, s, m);
    }

    @Override
    public double sample(long word, double alpha, double s, double m) {
      return DirectDraws.frechet(word, alpha, s, m);
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.when(
          values[0] > 0 && Double.isFinite(values[0]) && values[1] == 0, values[2]);
    }
  }
}
