package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.MathConstants.EULER;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static dev.variate.distributions.spelling.CommonParameters.location;
import static dev.variate.distributions.spelling.CommonParameters.scale;
import static java.lang.Double.NaN;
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
import dev.variate.distributions.numerics.elementary.Affine;
import dev.variate.distributions.numerics.special.ErrorFunction;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.sampling.DirectDraws;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.spelling.Spellings;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The Lévy distribution on [μ, ∞): F(x) = erfc √(c / (2(x - μ))).
 *
 * <p>Sampled as μ + c / Z² with Z standard normal: Devroye (1986), "Non-Uniform Random Variate
 * Generation", section IX.6.
 *
 * @param mu the location, which is the lower limit
 * @param c the scale
 */
public record Levy(double mu, double c) implements ParametricDistribution {
  private static final Parameter MU = location("mu");
  private static final Parameter C = scale("c");

  /** Checks the parameters. */
  public Levy {
    MU.check(mu);
    C.check(c);
  }

  @Override
  public Sampler sampler() {
    return Draw.normal().pow(2).reciprocal(1).timesPlus(c, mu);
  }

  @Override
  public double sample(RandomGenerator random) {
    return DirectDraws.levy(random.nextLong(), mu, c);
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
    return new Formulas(mu, POSITIVE_INFINITY) {
      @Override
      protected double pdf(double x) {
        if (x == mu) {
          return 0;
        }
        double inverse = 1 / (x - mu);
        double square = c * inverse / 2;
        if (square > 0x1p-200 && square < 700 && inverse >= Double.MIN_NORMAL) {
          return sqrt(square * (1 / PI)) * exp(-square) * inverse;
        }
        double t = t(x);
        return timesExp(t / sqrt(PI), -t * t, x - mu);
      }

      @Override
      protected double logPdf(double x) {
        double density = pdf(x);
        if (x == mu || isNormal(density)) {
          return log(density);
        }
        double t = t(x);
        return (log(c) - 3 * Affine.logWidth(mu, x)) / 2 - Gaussian.LOG_SQRT_2PI - t * t;
      }

      @Override
      protected double cdf(double x) {
        return ErrorFunction.erfc(t(x));
      }

      @Override
      protected double logCdf(double x) {
        return ErrorFunction.logErfc(t(x));
      }

      @Override
      protected double sf(double x) {
        return ErrorFunction.erf(t(x));
      }

      @Override
      protected double logSf(double x) {
        double sf = sf(x);
        return sf > 0.5 ? log1p(0 - cdf(x)) : log(sf);
      }

      @Override
      protected double quantile(double p) {
        return x(ErrorFunction.erfcInverse(p));
      }

      @Override
      protected double isf(double q) {
        return x(ErrorFunction.erfInverse(q));
      }

      @Override
      protected Moments moments() {
        return Moments.withVariance(POSITIVE_INFINITY, POSITIVE_INFINITY, NaN, NaN);
      }

      @Override
      protected double entropy() {
        return (1 + 3 * EULER + log(16 * PI)) / 2 + log(c);
      }

      @Override
      protected double mode() {
        return mu + c / 3;
      }
    };
  }

  /** The argument of the error function. */
  private double t(double x) {
    double square = c / (x - mu) * 0.5;
    return isNormal(square) ? sqrt(square) : sqrt(c) / Affine.sqrtWidth(mu, x) / sqrt(2);
  }

  private double x(double t) {
    return mu + c / (2 * t) / t;
  }

  /** Offers this distribution as {@code levy}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super("levy", "First passage times of Brownian motion, with location mu and scale c", "lévy");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(MU, C);
    }

    @Override
    public Levy create(Parameters values) {
      return new Levy(values.get("mu"), values.get("c"));
    }

    @Override
    public Levy create(double mu, double scale, double c) {
      return new Levy(mu, scale);
    }

    @Override
    public double sample(long word, double mu, double scale, double c) {
      return DirectDraws.levy(word, mu, scale);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings().locationAndScaleOf(new Levy(0, 1), List::of).list();
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.ofScale(values);
    }
  }
}
