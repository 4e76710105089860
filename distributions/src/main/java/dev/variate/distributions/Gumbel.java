package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Affine.locate;
import static dev.variate.distributions.numerics.elementary.Affine.standardize;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.MathConstants.EULER;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static dev.variate.distributions.spelling.CommonParameters.location;
import static dev.variate.distributions.spelling.CommonParameters.scale;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.PI;
import static java.lang.Math.sqrt;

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
import dev.variate.api.Spelling;
import dev.variate.distributions.formulas.ReversedHazardFormulas;
import dev.variate.distributions.sampling.DirectDraws;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.spelling.Spellings;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The Gumbel distribution of maxima, the extreme value distribution of type I: F(x) = exp(-exp(-(x
 * - μ) / β)). See Gumbel (1958), "Statistics of Extremes".
 *
 * <p>Sampled as μ - β log E, with E standard exponential.
 *
 * @param mu the location, which is the mode
 * @param beta the scale
 */
public record Gumbel(double mu, double beta) implements ParametricDistribution {
  private static final Parameter MU = location("mu").alias("mode");
  private static final Parameter BETA = scale("beta");

  /** 12 √6 ζ(3) / π³. */
  private static final double SKEWNESS = 1.1395470994046486;

  /** Checks the parameters. */
  public Gumbel {
    MU.check(mu);
    BETA.check(beta);
  }

  @Override
  public Sampler sampler() {
    return Draw.exponential().log().scaled(mu, -beta);
  }

  @Override
  public double sample(RandomGenerator random) {
    return DirectDraws.gumbel(random.nextLong(), mu, beta);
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
    return new ReversedHazardFormulas(NEGATIVE_INFINITY, POSITIVE_INFINITY) {
      @Override
      protected double pdf(double x) {
        return timesExp(1, standardLogPdf(x), beta);
      }

      @Override
      protected double logPdf(double x) {
        return standardLogPdf(x) - log(beta);
      }

      @Override
      protected double hazard(double x) {
        return exp(logHazard(x));
      }

      @Override
      protected double logHazard(double x) {
        return -standardize(x, mu, beta);
      }

      @Override
      protected double inverseHazard(double h) {
        return locate(-log(h), mu, beta);
      }

      @Override
      protected double logSf(double x) {
        return logHazard(x) < -40 ? logHazard(x) : super.logSf(x);
      }

      @Override
      protected Moments moments() {
        double variance = PI * PI / 6 * beta * beta;
        return new Moments(locate(EULER, mu, beta), variance, PI / sqrt(6) * beta, SKEWNESS, 2.4);
      }

      @Override
      protected double entropy() {
        return log(beta) + (1 + EULER);
      }

      @Override
      protected double mode() {
        return mu;
      }
    };
  }

  private double standardLogPdf(double x) {
    double z = standardize(x, mu, beta);
    return z == NEGATIVE_INFINITY ? z : -z - exp(-z);
  }

  /** Offers this distribution as {@code gumbel}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "gumbel",
          "Maxima of light-tailed values, with location mu and scale beta",
          "gumbel-r",
          "gumbel-max");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(MU, BETA);
    }

    @Override
    public Gumbel create(Parameters values) {
      return new Gumbel(values.get("mu"), values.get("beta"));
    }

    @Override
    public Gumbel create(double mu, double beta, double c) {
      return new Gumbel(mu, beta);
    }

    @Override
    public double sample(long word, double mu, double beta, double c) {
      return DirectDraws.gumbel(word, mu, beta);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings().locationAndScaleOf(new Gumbel(0, 1), List::of).list();
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.ofScale(values);
    }
  }
}
