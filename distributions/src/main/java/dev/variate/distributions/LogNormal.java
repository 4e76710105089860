package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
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
import dev.variate.distributions.formulas.NormalTransform;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.sampling.DirectDraws;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.spelling.Spellings;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The lognormal distribution, of exp(X) for a normal X: F(x) = Φ((log x - μ) / σ) on (0, ∞). See
 * Aitchison and Brown (1957), "The Lognormal Distribution".
 *
 * <p>Sampled as the exponential of a normal number.
 *
 * @param mu the mean of the logarithm
 * @param sigma the standard deviation of the logarithm
 */
public record LogNormal(double mu, double sigma) implements ParametricDistribution {
  private static final Parameter MU =
      Parameter.finite("mu").alias("meanlog").meaning("the mean of the logarithm").withDefault(0);
  private static final Parameter SIGMA =
      Parameter.positive("sigma")
          .alias("sdlog", "s")
          .meaning("the standard deviation of the logarithm")
          .withDefault(1);

  /** Below this sigma, exp(σ²) - 1 is σ², which may underflow. */
  private static final double NARROW = 1e-9;

  /** Checks the parameters. */
  public LogNormal {
    MU.check(mu);
    SIGMA.check(sigma);
  }

  @Override
  public Sampler sampler() {
    return Draw.normal().scaled(mu, sigma).exp();
  }

  @Override
  public double sample(RandomGenerator random) {
    return DirectDraws.logNormal(random.nextLong(), mu, sigma);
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
    return new NormalTransform(mu, sigma, 0, POSITIVE_INFINITY) {
      @Override
      protected double z(double x) {
        return (log(x) - mu) / sigma;
      }

      @Override
      protected double x(double z) {
        return exp(mu + sigma * z);
      }

      @Override
      protected double pdf(double x) {
        double z = z(x);
        if (isNormal(sigma * x)) {
          return Gaussian.pdf(z, sigma * x);
        }
        double peak = Gaussian.PEAK / sigma;
        return x > 0 && isNormal(peak) ? timesExp(peak, -z * z / 2, x) : exp(logPdf(x));
      }

      @Override
      protected double logPdf(double x) {
        return x == 0 ? NEGATIVE_INFINITY : Gaussian.logPdf(z(x)) - log(sigma) - log(x);
      }

      @Override
      public boolean logPdfAll(double[] x, double[] out, int count) {
        double logSigma = log(sigma);
        for (int i = 0; i < count; i++) {
          out[i] = log(x[i]);
        }
        for (int i = 0; i < count; i++) {
          out[i] = Gaussian.logPdf((out[i] - mu) / sigma) - logSigma - out[i];
        }
        return true;
      }

      @Override
      protected Moments moments() {
        double square = sigma * sigma;
        double e = expm1(square);
        return Moments.withStandardDeviation(
            exp(mu + square / 2),
            timesExp(sigma < NARROW ? sigma : sqrt(-expm1(-square)), mu + square),
            sigma < NARROW ? 3 * sigma : (e + 3) * sqrt(e),
            e * (16 + e * (15 + e * (6 + e))));
      }

      @Override
      protected double entropy() {
        return mu + log(sigma) + Gaussian.ENTROPY;
      }

      @Override
      protected double mode() {
        return exp(mu - sigma * sigma);
      }
    };
  }

  /** Offers this distribution as {@code lognormal}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "lognormal",
          "Positive values whose logarithm is normal, with mean mu and standard deviation sigma",
          "lognorm");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(MU, SIGMA);
    }

    @Override
    public LogNormal create(Parameters values) {
      return new LogNormal(values.get("mu"), values.get("sigma"));
    }

    @Override
    public LogNormal create(double mu, double sigma, double c) {
      return new LogNormal(mu, sigma);
    }

    @Override
    public double sample(long word, double mu, double sigma, double c) {
      return DirectDraws.logNormal(word, mu, sigma);
    }

    @Override
    public void fill(
        long[] words, double[] mu, double[] sigma, double[] c, double[] out, int count) {
      DirectDraws.logNormal(words, mu, sigma, out, count);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .ambiguous(
              "SciPy's scale is exp(mu), and others' is sigma; give meanlog and sdlog for the logarithm, mean and sd for the values, or median and sigma",
              "scale",
              "loc",
              "location",
              "shape")
          .byMeanAndSd(
              Parameter.positive("mean"),
              (mean, sd) -> {
                double ratio = sd / mean;
                double variance =
                    ratio < 1e150 ? StrictMath.log1p(ratio * ratio) : 2 * StrictMath.log(ratio);
                return List.of(
                    StrictMath.log(mean) - variance / 2,
                    ratio < 1e-150 ? ratio : Math.sqrt(variance));
              })
          .by(
              Parameter.positive("median"),
              Parameter.nonNegative("sigma").alias("sdlog", "s"),
              (median, sigma) ->
                  sigma == 0 ? Spellings.constant(median) : List.of(StrictMath.log(median), sigma))
          .logLocationAndScaleOf(new Normal(0, 1), List::of)
          .list();
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.when(
          values[1] == 0 && Double.isFinite(values[0]), StrictMath.exp(values[0]));
    }
  }
}
