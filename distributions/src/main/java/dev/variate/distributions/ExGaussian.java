package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.clamp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.LogSpace.logAddExp;
import static java.lang.Double.MAX_VALUE;
import static java.lang.Double.MIN_NORMAL;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.StrictMath.hypot;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Spelling;
import dev.variate.api.Support;
import dev.variate.distributions.formulas.LogTailFormulas;
import dev.variate.distributions.numerics.curves.SinhAxis;
import dev.variate.distributions.numerics.elementary.LogTail;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.numerics.special.MillsRatio;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.sampling.NormalPairDraw;
import java.util.List;

/**
 * The exponentially modified Gaussian distribution, of a normal value plus an exponential one: f(x)
 * = λ exp(k² / 2 - kz) Φ(z - k), with z = (x - μ) / σ and k = λσ. See Grushka (1972),
 * "Characterization of exponentially modified Gaussian peaks in chromatography". For example,
 * {@code new ExGaussian(400, 50, 0.01)} describes reaction times with a mean of 500.
 *
 * <p>Sampled as that sum. The functions are written in the Mills ratio, which cannot overflow.
 */
public final class ExGaussian extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter MU =
      Parameter.finite("mu").alias("loc", "location").meaning("the mean of the normal part");
  private static final Parameter SIGMA =
      Parameter.positive("sigma")
          .alias("scale")
          .meaning("the standard deviation of the normal part");
  private static final Parameter LAMBDA =
      Parameter.positive("lambda").alias("rate").meaning("the rate of the exponential part");

  private final double mu;
  private final double sigma;
  private final double lambda;

  /**
   * Checks the parameters.
   *
   * @param mu the mean of the normal part
   * @param sigma the standard deviation of the normal part
   * @param lambda the rate of the exponential part
   */
  public ExGaussian(double mu, double sigma, double lambda) {
    this.mu = MU.check(mu);
    this.sigma = SIGMA.check(sigma);
    this.lambda = LAMBDA.check(lambda);
  }

  /** The mean of the normal part. */
  public double mu() {
    return mu;
  }

  /** The standard deviation of the normal part. */
  public double sigma() {
    return sigma;
  }

  /** The rate of the exponential part. */
  public double lambda() {
    return lambda;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {mu, sigma, lambda};
  }

  @Override
  protected Sampler newSampler() {
    // The absolute value of a Laplace variable is exponential.
    return NormalPairDraw.sum(mu, unit(), sigma / unit(), 1 / rate(), Draw.laplace());
  }

  @Override
  protected Formulas newFormulas() {
    // In units of the wider part, the normal one has this deviation, and the other this rate.
    double deviation = max(sigma / unit(), MIN_NORMAL);
    double rate = rate();
    double k = deviation * rate;
    return new LogTailFormulas(Support.REAL, SinhAxis.LINEAR, mu, unit()) {
      @Override
      protected double standardLogPdf(double t) {
        return log(rate) + logLag(t);
      }

      @Override
      protected LogTail standardTail(double t) {
        double z = t / deviation;
        if (z <= 0) {
          return new LogTail(Gaussian.logCdf(z) + log(MillsRatio.relativeDrop(-z, k)), false);
        }
        if (k > 1 || t * rate > 1) {
          return new LogTail(logAddExp(Gaussian.logSf(z), logLag(t)), true);
        }
        // Φ(z) - Φ(z - k), and the part of Φ(z - k) that the exponential leaves below t.
        double window =
            z < k
                ? Gaussian.central(z) + Gaussian.central(k - z)
                : Gaussian.pdf(z - k) * MillsRatio.window(z - k, k);
        return new LogTail(log(window - Gaussian.cdf(z - k) * expm1(k * k / 2 - t * rate)), false);
      }

      /** The log probability that the normal part is below t and the sum above it. */
      private double logLag(double t) {
        double z = t / deviation;
        return z < k
            ? Gaussian.logPdf(z) + log(MillsRatio.of(k - z))
            : rate * (k * deviation / 2 - t) + Gaussian.logCdf(z - k);
      }

      @Override
      protected double standardGuess(double tail, boolean upper) {
        if (upper) {
          double fall = -log(tail);
          return fall > k * k / 2
              ? (fall + k * k / 2) / rate
              : 1 / rate - deviation * Gaussian.quantile(tail);
        }
        if (k > 1) {
          return 1 / rate + Gaussian.quantile(tail);
        }
        return tail > k / 2 ? -log1p(-tail) : deviation * (1 + Gaussian.quantile(tail / k));
      }

      @Override
      protected Moments moments() {
        double spread = hypot(deviation, 1 / rate);
        double share = 1 / rate / spread;
        double cube = share * share * share;
        return Moments.withStandardDeviation(1 / rate, spread, 2 * cube, 6 * cube * share)
            .affine(mu, unit());
      }

      @Override
      protected double mode() {
        return modeBetween(0, min(1 / rate, 40 * deviation));
      }
    };
  }

  /** The standard deviation of the wider part. */
  private double unit() {
    return clamp(1 / lambda, sigma, MAX_VALUE);
  }

  private double rate() {
    return min(lambda * unit(), 1e300);
  }

  /** Offers this distribution as {@code exgaussian}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "exgaussian",
          "A normal number plus an exponential one",
          "exponentially-modified-gaussian",
          "emg");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(MU, SIGMA, LAMBDA);
    }

    @Override
    public ExGaussian create(Parameters values) {
      return new ExGaussian(values.get("mu"), values.get("sigma"), values.get("lambda"));
    }

    @Override
    public List<Spelling> spellings() {
      Parameter tau = Parameter.positive("tau").meaning("the mean of the exponential part");
      return List.of(
          new Spelling.Named(
              List.of(MU, SIGMA, tau),
              given -> List.of(given.get("mu"), given.get("sigma"), 1 / given.get("tau"))));
    }
  }
}
