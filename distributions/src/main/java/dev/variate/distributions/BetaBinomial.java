package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.clamp;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.spelling.CommonParameters.firstShape;
import static dev.variate.distributions.spelling.CommonParameters.secondShape;
import static java.lang.Double.MAX_VALUE;
import static java.lang.Double.MIN_NORMAL;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Math.ceil;
import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.ParametricDistribution;
import dev.variate.api.Sampler;
import dev.variate.distributions.formulas.LogTailCountFormulas;
import dev.variate.distributions.numerics.counting.SmoothSum;
import dev.variate.distributions.numerics.curves.BetaBinomialSums;
import dev.variate.distributions.numerics.elementary.LogTail;
import dev.variate.distributions.numerics.incomplete.BetaArgument;
import dev.variate.distributions.numerics.incomplete.IncompleteBeta;
import dev.variate.distributions.sampling.discrete.CountSamplers;
import java.util.List;

/**
 * The beta-binomial distribution, of the successes in n trials that share a chance drawn from
 * beta(α, β): P(k) = C(n, k) B(k + α, n - k + β) / B(α, β). For example, {@code new
 * BetaBinomial(10, 1, 1)} makes 0 to 10 equally likely. See Skellam (1948), "A probability
 * distribution derived from the binomial distribution by regarding the probability of success as
 * variable".
 *
 * <p>Below 1024 trials it is sampled by inversion, and beyond as a binomial count (Hörmann 1993,
 * "The generation of binomial random variates") of a beta value.
 */
public final class BetaBinomial extends CachedDistribution
    implements ParametricDistribution.Discrete {
  private static final long serialVersionUID = 1;
  private static final Parameter N =
      Parameter.count("n", 0).alias("size", "trials").meaning("the number of trials");
  private static final Parameter ALPHA = firstShape("alpha");
  private static final Parameter BETA = secondShape("beta");

  /** Below this, listing the masses costs a few microseconds. */
  private static final int LISTED = 1024;

  /** With the mean this many standard deviations from both ends, the masses form a bell. */
  private static final double BELL = 12;

  private final long n;
  private final double alpha;
  private final double beta;

  /**
   * Checks the parameters.
   *
   * @param n the number of trials, at most 2^53
   * @param alpha the first shape
   * @param beta the second shape
   */
  public BetaBinomial(long n, double alpha, double beta) {
    this.n = N.checkWhole(n, true);
    this.alpha = ALPHA.check(alpha);
    this.beta = BETA.check(beta);
  }

  /** The number of trials, at most 2^53. */
  public long n() {
    return n;
  }

  /** The first shape. */
  public double alpha() {
    return alpha;
  }

  /** The second shape. */
  public double beta() {
    return beta;
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {n, alpha, beta};
  }

  @Override
  protected Formulas newFormulas() {
    double trials = (double) n;
    // At either extreme only the ratio of the shapes matters.
    double factor = alpha + beta > MAX_VALUE ? 0.5 : alpha + beta < 0x1p-900 ? 0x1p100 : 1;
    double a = max(alpha * factor, MIN_NORMAL);
    double b = max(beta * factor, MIN_NORMAL);
    double size = a + b;
    BetaBinomialSums sums = new BetaBinomialSums(trials, a, b);
    return new LogTailCountFormulas(0, trials) {
      @Override
      protected double logMass(double k) {
        return sums.logMass(k);
      }

      @Override
      protected LogTail tail(double k) {
        return sums.tail(k);
      }

      /** From the beta law that has the mean and variance of X / n. */
      @Override
      protected double guess(double p, double q) {
        double shrink = trials / (size + trials);
        BetaArgument share = new IncompleteBeta(a * shrink, b * shrink).inverse(min(p, q), q < p);
        return Math.rint(trials * share.x().value());
      }

      @Override
      protected Moments moments() {
        double pq = a / size * (b / size);
        double variance = trials * pq * ((size + trials) / (size + 1));
        double pairs = trials / (size + 2) * ((size + trials) / (size + 3));
        double fixed = size / (size + 2) * ((size - 1 - 6 * pq * size) / (size + 3));
        return Moments.withVariance(
            trials * (a / size),
            variance,
            (b - a) / size * ((size + 2 * trials) / (size + 2)) / sqrt(variance),
            (fixed + 6 * pairs * (1 - pq * (5 + 1 / (size + 1)))) / variance);
      }

      @Override
      protected double entropy() {
        Moments moments = moments();
        if (min(moments.mean(), trials - moments.mean()) > BELL * moments.standardDeviation()) {
          return super.entropy();
        }
        double middle = floor(trials / 2);
        BetaBinomialSums mirror = new BetaBinomialSums(trials, b, a);
        return SmoothSum.of(k -> term(logPdf(k)), 0, middle)
            + SmoothSum.of(
                k -> term(k == 0 ? logPdf(trials) : mirror.logMass(k)), 0, trials - middle - 1);
      }

      @Override
      protected double mode() {
        if (a > 1 && b > 1) {
          double crossing = (trials * (a - 1) - (b - 1)) / (size - 2);
          return clamp(
              ceil(Double.isFinite(crossing) ? crossing : (trials + 1) * (a / size) - 1),
              0,
              trials);
        }
        return a <= b ? 0 : trials;
      }

      @Override
      protected Sampler sampler() {
        return n < LISTED
            ? CountSamplers.listed(sums.masses((int) mode()), 0)
            : CountSamplers.betaBinomial(trials, alpha, beta);
      }
    };
  }

  private static double term(double logMass) {
    return logMass == NEGATIVE_INFINITY ? 0 : -logMass * exp(logMass);
  }

  /** Offers this distribution as {@code beta-binomial}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "beta-binomial",
          "Successes in n trials that share a chance drawn from a beta distribution",
          "betabinom");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(N, ALPHA, BETA);
    }

    @Override
    public BetaBinomial create(Parameters values) {
      return new BetaBinomial(values.getLong("n"), values.get("alpha"), values.get("beta"));
    }
  }
}
