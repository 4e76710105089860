package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Affine.locate;
import static dev.variate.distributions.numerics.elementary.Affine.standardize;
import static dev.variate.distributions.numerics.elementary.DoubleRanges.clamp;
import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.LogSpace.logAddExp;
import static dev.variate.distributions.spelling.CommonParameters.maximum;
import static dev.variate.distributions.spelling.CommonParameters.minimum;
import static java.lang.Double.NaN;
import static java.lang.Math.abs;
import static java.lang.Math.min;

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
import dev.variate.api.Spelling;
import dev.variate.distributions.formulas.NewtonFormulas;
import dev.variate.distributions.numerics.curves.NormalWindow;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.sampling.TruncatedNormalDraw;
import dev.variate.distributions.spelling.Spellings;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;

/**
 * The normal distribution, given that its value lies in [a, b]: f(x) = φ(z) / (σ (Φ(β) - Φ(α))),
 * where z, α and β are x, a and b in standard deviations from μ. Either limit may be infinite.
 *
 * <p>See Johnson, Kotz and Balakrishnan (1994), "Continuous Univariate Distributions", section
 * 13.10. The functions keep their digits in a window that is very narrow or far out in a tail. One
 * so narrow or far that its measure in standard deviations leaves the range of doubles is refused.
 *
 * <p>Sampled by rejection: Robert (1995), "Simulation of truncated normal variables".
 */
public final class TruncatedNormal extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter A = minimum(Parameter.extended("a"));
  private static final Parameter B = maximum(Parameter.extended("b")).and("above a");
  private static final Parameter MU =
      Parameter.finite("mu").meaning("the mean before truncation").withDefault(0);
  private static final Parameter SIGMA =
      Parameter.positive("sigma")
          .meaning("the standard deviation before truncation")
          .withDefault(1);

  /** A normal probability below this is so far out that the rounding of z costs it digits. */
  private static final double REMOTE = 1e-6;

  private final double a;
  private final double b;
  private final double mu;
  private final double sigma;

  /** Takes the limits, then the mean and standard deviation before truncation. */
  public TruncatedNormal(double a, double b, double mu, double sigma) {
    this.a = A.check(a);
    this.b = B.check(b, b > a);
    this.mu = MU.check(mu);
    this.sigma = SIGMA.check(sigma);
    formulas(); // Refuses a window that cannot be measured.
  }

  /** The lower limit. */
  public double a() {
    return a;
  }

  /** The upper limit. */
  public double b() {
    return b;
  }

  /** The mean before truncation. */
  public double mu() {
    return mu;
  }

  /** The standard deviation before truncation. */
  public double sigma() {
    return sigma;
  }

  @Override
  protected Sampler newSampler() {
    return TruncatedNormalDraw.of(a, b, mu, sigma);
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {a, b, mu, sigma};
  }

  @Override
  protected Formulas newFormulas() {
    NormalWindow window = new NormalWindow(a, b, mu, sigma);
    if (!isNormal(window.area())) {
      throw new IllegalArgumentException(
          "a and b must lie over 1e-307 sigma apart and within 1e307 sigma of mu, but a is %s, b is %s, mu is %s and sigma is %s"
              .formatted(a, b, mu, sigma));
    }
    // Before truncation: the probability in the window, and the smaller tail at each limit.
    double mass = window.area() * Gaussian.pdf(z(window.peak()));
    double tailAtA = Gaussian.sf(abs(z(a)));
    double tailAtB = Gaussian.sf(abs(z(b)));
    return new NewtonFormulas(a, b) {
      @Override
      protected double pdf(double x) {
        return window.pdf(x);
      }

      @Override
      protected double logPdf(double x) {
        return window.logPdf(x);
      }

      @Override
      protected double cdf(double x) {
        if (mass < REMOTE) {
          return window.probability(a, x);
        }
        double difference = a < mu ? Gaussian.cdf(z(x)) - tailAtA : tailAtA - Gaussian.sf(z(x));
        return keepsDigits(difference, tailAtA)
            ? min(difference / mass, 1)
            : window.probability(a, x);
      }

      @Override
      protected double logCdf(double x) {
        return cdf(x) < 0.5 ? window.logProbability(a, x) : log1p(0 - sf(x));
      }

      @Override
      protected double sf(double x) {
        if (mass < REMOTE) {
          return window.probability(x, b);
        }
        double difference = b > mu ? Gaussian.sf(z(x)) - tailAtB : tailAtB - Gaussian.cdf(z(x));
        return keepsDigits(difference, tailAtB)
            ? min(difference / mass, 1)
            : window.probability(x, b);
      }

      @Override
      protected double logSf(double x) {
        return sf(x) < 0.5 ? window.logProbability(x, b) : log1p(0 - cdf(x));
      }

      @Override
      protected double quantile(double p) {
        return invert(p, 1 - p);
      }

      @Override
      protected double isf(double q) {
        return invert(1 - q, q);
      }

      /** Close to a limit, where the density is nearly constant; NaN elsewhere. */
      @Override
      protected double guess(double tail, boolean upper) {
        double limit = upper ? b : a;
        double linear = (upper ? -tail : tail) / pdf(limit);
        return abs(linear) * (1 + abs(z(limit))) < 0.01 * sigma ? limit + linear : NaN;
      }

      @Override
      protected Moments moments() {
        Moments m = window.moments();
        return Moments.withStandardDeviation(
            clamp(m.mean(), a, b), m.standardDeviation(), m.skewness(), m.kurtosis());
      }

      @Override
      protected double entropy() {
        return window.entropy();
      }

      @Override
      protected double mode() {
        return window.peak();
      }

      /** The point with probability p below it and q above. */
      private double invert(double p, double q) {
        double left = (a < mu ? tailAtA : 1 - tailAtA) + p * mass;
        double z = left > REMOTE && left < 0.75 ? Gaussian.quantile(left) : outerZ(left, p, q);
        double x = locate(z, mu, sigma);
        // The error so far is a few ulps of sigma (1 + |z|), which is too much if x is close to a
        // limit near 0.
        double safe = sigma * (1.0 / 12) * (1 + abs(z));
        if (x > a && x < b && (abs(x) > safe || (x - a > safe && b - x > safe))) {
          return x;
        }
        double start = guess(min(p, q), q < p);
        return refine(min(p, q), q < p, Double.isNaN(start) ? clamp(x, a, b) : start);
      }

      private double outerZ(double left, double p, double q) {
        return left < 0.5
            ? lowerZ(left, a, p, 1)
            : -lowerZ((b > mu ? tailAtB : 1 - tailAtB) + q * mass, b, q, -1);
      }

      /**
       * The normal quantile of a tail made of what lies beyond a limit and a share of the window.
       */
      private double lowerZ(double tail, double limit, double share, int side) {
        if (tail >= Double.MIN_NORMAL) {
          return Gaussian.quantile(tail);
        }
        return Gaussian.quantileOfLog(
            logAddExp(Gaussian.logCdf(side * z(limit)), log(share) + window.logMass()));
      }
    };
  }

  private double z(double x) {
    return standardize(x, mu, sigma);
  }

  /** Whether a difference of two tails is accurate: it has not cancelled, and is not tiny. */
  private static boolean keepsDigits(double difference, double tail) {
    return difference > tail / 6 && difference > REMOTE;
  }

  /** Offers this distribution as {@code truncated-normal}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "truncated-normal",
          "A normal distribution kept between a and b",
          "truncnorm",
          "truncated-gaussian");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(A, B, MU, SIGMA);
    }

    @Override
    public TruncatedNormal create(Parameters values) {
      return new TruncatedNormal(
          values.get("a"), values.get("b"), values.get("mu"), values.get("sigma"));
    }

    @Override
    public boolean meetsConditions(double[] values) {
      // Measuring a window is costly, so one that is surely measurable is left to the constructor.
      double a = values[0];
      double b = values[1];
      double mu = values[2];
      double sigma = values[3];
      boolean ordinary = (b - a) / sigma > 1e-300 && Math.max(a - mu, mu - b) / sigma < 1e300;
      return b > a && (ordinary || isNormal(new NormalWindow(a, b, mu, sigma).area()));
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .ambiguous(
              "libraries differ on whether it comes before or after truncation; give mu and sigma, which come before",
              "mean",
              "sd",
              "variance")
          .ambiguous(
              "beside it, SciPy counts a and b in standard deviations; give mu and sigma, and the limits themselves as min and max",
              "loc",
              "scale")
          .list();
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.when(
              values[3] == 0 && values[0] <= values[2] && values[2] <= values[1], values[2])
          .or(
              () ->
                  ZeroSpread.when(
                      values[0] == values[1]
                          && Double.isFinite(values[2])
                          && values[3] > 0
                          && Double.isFinite(values[3]),
                      values[0]));
    }
  }
}
