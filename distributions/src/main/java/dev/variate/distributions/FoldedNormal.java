package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Affine.standardize;
import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.LogSpace.logAddExp;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static dev.variate.distributions.spelling.CommonParameters.scale;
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
import dev.variate.api.LimitingCase;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.ParametricDistribution;
import dev.variate.api.Sampler;
import dev.variate.api.Spelling;
import dev.variate.distributions.formulas.NewtonFormulas;
import dev.variate.distributions.numerics.moments.MomentsFrom;
import dev.variate.distributions.numerics.moments.QuadratureRule;
import dev.variate.distributions.numerics.special.ErrorFunction;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.numerics.special.MillsRatio;
import dev.variate.distributions.sampling.DirectDraws;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.spelling.Spellings;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

/**
 * The folded normal distribution, of |X| for a normal X: f(x) = (φ((x - μ) / σ) + φ((x + μ) / σ)) /
 * σ on [0, ∞). With μ = 0 it is the half-normal. See Leone, Nelson and Nottingham (1961), "The
 * folded normal distribution", Technometrics 3.
 *
 * <p>Sampled as the absolute value of a normal number.
 *
 * @param mu the mean before folding
 * @param sigma the standard deviation before folding
 */
public record FoldedNormal(double mu, double sigma) implements ParametricDistribution {
  private static final Parameter MU = Parameter.finite("mu").meaning("the mean before folding");
  private static final Parameter SIGMA =
      scale("sigma").meaning("the standard deviation before folding");

  /** With the mean this many standard deviations from 0, the folded mass underflows. */
  private static final double UNFOLDED = 40;

  /** Checks the parameters. */
  public FoldedNormal {
    MU.check(mu);
    SIGMA.check(sigma);
  }

  @Override
  public Sampler sampler() {
    return Draw.normal().scaled(mu, sigma).abs();
  }

  @Override
  public double sample(RandomGenerator random) {
    return Math.abs(DirectDraws.normal(random.nextLong(), mu, sigma));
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
        return Gaussian.pdf(near(x), sigma) * (1 + reflection(x));
      }

      @Override
      protected double logPdf(double x) {
        return Gaussian.logPdf(near(x)) + logRatio(1 + reflection(x), sigma);
      }

      @Override
      protected double cdf(double x) {
        double z = near(x);
        if (mu == 0) {
          return 2 * Gaussian.central(z);
        }
        double width = x / sigma;
        double centre = abs(mu) / sigma;
        if (width * (1 + centre) < Gaussian.NARROW) {
          return Gaussian.around(centre, width);
        }
        return z > -1
            ? Gaussian.central(z) + Gaussian.central(far(x))
            : Gaussian.cdf(z) - Gaussian.sf(far(x));
      }

      @Override
      protected double logCdf(double x) {
        double p = cdf(x);
        if (p > 0.5) {
          return log1p(0 - sf(x));
        }
        if (isNormal(p)) {
          return log(p);
        }
        double width = x / sigma * 2;
        return width < 1e-300
            ? logPdf(x) + log(x)
            : Gaussian.logPdf(near(x)) + log(MillsRatio.window(-near(x), width));
      }

      @Override
      protected double sf(double x) {
        return min(Gaussian.sf(near(x)) + Gaussian.sf(far(x)), 1);
      }

      @Override
      protected double logSf(double x) {
        return sf(x) > 0.5
            ? log1p(0 - cdf(x))
            : logAddExp(Gaussian.logSf(near(x)), Gaussian.logSf(far(x)));
      }

      @Override
      protected double quantile(double p) {
        return mu == 0 ? sigma * (sqrt(2) * ErrorFunction.erfInverse(p)) : super.quantile(p);
      }

      @Override
      protected double isf(double q) {
        return mu == 0 ? sigma * (sqrt(2) * ErrorFunction.erfcInverse(q)) : super.isf(q);
      }

      @Override
      protected double guess(double tail, boolean upper) {
        double z = Gaussian.quantile(tail);
        if (upper) {
          return abs(mu) - sigma * z;
        }
        double linear = tail / pdf(0);
        return linear * (1 + theta()) < sigma ? linear : max(abs(mu) + sigma * z, sigma * tail);
      }

      @Override
      protected Moments moments() {
        double theta = theta();
        double lift = lift(theta);
        double third = 4 * theta * theta * lift - 2 * Gaussian.pdf(theta);
        double fourth = 8 * theta * (Gaussian.pdf(theta) - theta * theta * lift);
        return MomentsFrom.hermite(lift, -2 * theta * lift, third, fourth).affine(abs(mu), sigma);
      }

      @Override
      protected double entropy() {
        double theta = theta();
        DoubleUnaryOperator overlap =
            y -> {
              double reflection = exp(-2 * theta * y);
              return Gaussian.pdf(y - theta) * (1 + reflection) * log1p(reflection);
            };
        double loss =
            QuadratureRule.gaussLegendre(0, min(10 + theta, 25 / theta), 16).integrate(overlap);
        return log(sigma) + (Gaussian.ENTROPY - theta * lift(theta) - loss);
      }

      @Override
      protected double mode() {
        double theta = theta();
        if (theta <= 1 || theta > 5) {
          return theta <= 1 ? 0 : abs(mu);
        }
        // Newton's method on y = θ tanh(θy) descends steadily from θ.
        double y = theta;
        for (int i = 0; i < 100; i++) {
          double tanh = StrictMath.tanh(theta * y);
          double next = y - (y - theta * tanh) / (1 - theta * theta * (1 - tanh * tanh));
          if (!(next < y && next > 0)) {
            break;
          }
          y = next;
        }
        return sigma * y;
      }
    };
  }

  /** (x - |μ|) / σ. */
  private double near(double x) {
    return (x - abs(mu)) / sigma;
  }

  /** (x + |μ|) / σ. */
  private double far(double x) {
    return standardize(x, -abs(mu), sigma);
  }

  /** The density folded onto x, over the density that was there. */
  private double reflection(double x) {
    double exponent = -2 * (x / sigma) * (abs(mu) / sigma);
    return exponent < 0 ? exp(exponent) : 1;
  }

  private double theta() {
    return min(abs(mu) / sigma, UNFOLDED);
  }

  /** How many standard deviations the folding adds to the mean. */
  private static double lift(double theta) {
    return 2 * Gaussian.sf(theta) * MillsRatio.meanExcess(theta);
  }

  /** Offers this distribution as {@code folded-normal}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "folded-normal", "The absolute value of a normal number", "foldnorm", "folded-gaussian");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(MU, SIGMA);
    }

    @Override
    public FoldedNormal create(Parameters values) {
      return new FoldedNormal(values.get("mu"), values.get("sigma"));
    }

    @Override
    public FoldedNormal create(double mu, double sigma, double c) {
      return new FoldedNormal(mu, sigma);
    }

    @Override
    public double sample(long word, double mu, double sigma, double c) {
      return Math.abs(DirectDraws.normal(word, mu, sigma));
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .ambiguous(
              "libraries differ on whether it comes before or after folding; give mu and sigma, which come before",
              "mean",
              "sd",
              "variance",
              "loc")
          .percentilesOnly()
          .shapeAndScaleOf(mu -> new FoldedNormal(mu, 1), (mu, sigma) -> List.of(mu * sigma, sigma))
          .list();
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.when(values[1] == 0, Math.abs(values[0]));
    }
  }
}
