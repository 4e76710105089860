package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.MathConstants.EULER;
import static dev.variate.distributions.numerics.elementary.MathConstants.LN_2;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static dev.variate.distributions.spelling.CommonParameters.shape;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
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
import dev.variate.distributions.formulas.NewtonFormulas;
import dev.variate.distributions.numerics.special.ExponentialIntegral;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.numerics.special.MillsRatio;
import dev.variate.distributions.sampling.WaldDraw;
import dev.variate.distributions.spelling.Spellings;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The Wald or inverse Gaussian distribution on (0, ∞): f(x) = √(λ / (2πx³)) exp(-λ(x - μ)² /
 * (2μ²x)).
 *
 * <p>Its cdf is Φ(z) + exp(2λ / μ) Φ(-w), with z and w = √(λ / x) (x / μ ∓ 1): Shuster (1968), JASA
 * 63. The second term is computed as φ(z) times the Mills ratio of w, which cannot overflow.
 *
 * <p>Sampled as in Michael, Schucany and Haas (1976), "Generating random variates using
 * transformations with multiple roots".
 *
 * @param mu the mean
 * @param lambda the shape
 */
public record Wald(double mu, double lambda) implements ParametricDistribution {
  private static final Parameter MU = Parameter.positive("mu").alias("mean").meaning("the mean");
  private static final Parameter LAMBDA = shape("lambda");

  /**
   * At this z the cdf lies between 0.27 and 0.55, so either tail may be computed as 1 minus the
   * other.
   */
  private static final double MIDDLE = -0.6;

  /** Checks the parameters. */
  public Wald {
    MU.check(mu);
    LAMBDA.check(lambda);
  }

  @Override
  public Sampler sampler() {
    return WaldDraw.of(mu, lambda);
  }

  @Override
  public double sample(RandomGenerator random) {
    return WaldDraw.sample(random.nextLong(), mu, lambda);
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
    return new NewtonFormulas(0, POSITIVE_INFINITY) {
      @Override
      protected double pdf(double x) {
        double z = z(x);
        return Double.isInfinite(z) ? 0 : timesExp(Gaussian.PEAK * falling(x), -z * z / 2, x);
      }

      @Override
      protected double logPdf(double x) {
        double density = pdf(x);
        return x == 0 || isNormal(density)
            ? log(density)
            : Gaussian.logPdf(z(x)) + logRatio(lambda, x) / 2 - log(x);
      }

      @Override
      protected double cdf(double x) {
        double z = z(x);
        return z > MIDDLE ? 1 - sf(x) : Gaussian.pdf(z) * lowerRatio(x, z);
      }

      @Override
      protected double logCdf(double x) {
        return cdf(x) > 0.5 ? log1p(0 - sf(x)) : Gaussian.logPdf(z(x)) + log(lowerRatio(x, z(x)));
      }

      @Override
      protected double sf(double x) {
        double z = z(x);
        if (!(z > MIDDLE)) {
          return 1 - cdf(x);
        }
        if (z == POSITIVE_INFINITY) {
          return 0;
        }
        double beyond = Gaussian.sf(abs(z)) * drop(x, z);
        return z > 0 ? beyond : 2 * Gaussian.central(-z) + beyond;
      }

      @Override
      protected double logSf(double x) {
        double q = sf(x);
        if (q > 0.5) {
          return log1p(0 - cdf(x));
        }
        double z = z(x);
        return isNormal(q) || z == POSITIVE_INFINITY
            ? log(q)
            : Gaussian.logSf(z) + log(max(drop(x, z), Double.MIN_VALUE));
      }

      /**
       * The nearer of two bounds: from the term Φ(z) alone, and from the Lévy limit for an infinite
       * mean.
       */
      @Override
      protected double guess(double tail, boolean upper) {
        double c = -Gaussian.quantile(tail) * variation() / 2;
        double root = c + StrictMath.hypot(c, 1);
        Levy limit = new Levy(0, lambda);
        return upper
            ? min(mu * root * root, limit.isf(tail))
            : min(mu / root / root, limit.quantile(tail));
      }

      @Override
      protected Moments moments() {
        return Moments.withStandardDeviation(
            mu, mu * variation(), 3 * variation(), 15 * (mu / lambda));
      }

      @Override
      protected double entropy() {
        double x = 2 * (lambda / mu);
        double logRatio = logRatio(mu, lambda);
        // The mean of log(X / μ) is -e^x E₁(x), which tends to γ + log x.
        if (x < 1e-20) {
          return Gaussian.ENTROPY + log(lambda) + 1.5 * (EULER + LN_2);
        }
        return Gaussian.ENTROPY + log(mu) + logRatio / 2 - 1.5 * ExponentialIntegral.scaled(x);
      }

      @Override
      protected double mode() {
        double c = 1.5 * (mu / lambda);
        return c > 1e9 ? lambda / 3 : mu / (c + sqrt(1 + c * c));
      }
    };
  }

  /** The coefficient of variation. */
  private double variation() {
    return sqrt(mu) / sqrt(lambda);
  }

  /** √(λ / x); z is {@link #rising} minus this, and w is their sum. */
  private double falling(double x) {
    return sqrt(lambda) / sqrt(x);
  }

  /** √(λx) / μ. */
  private double rising(double x) {
    return sqrt(lambda) * sqrt(x) / mu;
  }

  private double z(double x) {
    if (x == 0) {
      return NEGATIVE_INFINITY;
    }
    return x > mu ? rising(x) * ((x - mu) / x) : x == mu ? 0 : falling(x) * ((x - mu) / mu);
  }

  /** The cdf over φ(z), for z at most 0. */
  private double lowerRatio(double x, double z) {
    return MillsRatio.of(-z) + MillsRatio.of(rising(x) + falling(x));
  }

  /** The fraction by which the Mills ratio falls from |z| to w. */
  private double drop(double x, double z) {
    return MillsRatio.relativeDrop(abs(z), 2 * min(rising(x), falling(x)));
  }

  /** Offers this distribution as {@code wald}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "wald",
          "The inverse Gaussian: first passage times with drift, with mean mu and shape lambda",
          "inverse-gaussian",
          "inverse-normal",
          "invgauss");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(MU, LAMBDA);
    }

    @Override
    public Wald create(Parameters values) {
      return new Wald(values.get("mu"), values.get("lambda"));
    }

    @Override
    public Wald create(double mu, double lambda, double c) {
      return new Wald(mu, lambda);
    }

    @Override
    public double sample(long word, double mu, double lambda, double c) {
      return WaldDraw.sample(word, mu, lambda);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .ambiguous(
              "NumPy's is lambda, and SciPy's stretches the mean too; give shape for lambda, or mean and sd",
              "scale")
          .byMeanAndSd(
              Parameter.positive("mean"),
              (mean, sd) -> List.of(mean, mean / sd * (mean / sd) * mean))
          .shapeAndScaleOf(
              shape -> new Wald(1, shape), (shape, mean) -> List.of(mean, shape * mean))
          .list();
    }
  }
}
