package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Elementary.pow;
import static dev.variate.distributions.spelling.CommonParameters.probability;
import static java.lang.Math.sqrt;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DirectProvider;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.ParametricDistribution;
import dev.variate.api.Sampler;
import dev.variate.api.Spelling;
import dev.variate.distributions.formulas.CountFormulas;
import dev.variate.distributions.numerics.counting.MassRatio;
import dev.variate.distributions.numerics.counting.Pascal;
import dev.variate.distributions.numerics.counting.SaddlePoint;
import dev.variate.distributions.numerics.incomplete.IncompleteBeta;
import dev.variate.distributions.sampling.discrete.CountSamplers;
import dev.variate.distributions.spelling.Spellings;
import java.util.List;

/**
 * The binomial distribution of successes in n trials: P(k) = C(n, k) p^k (1 - p)^(n - k).
 *
 * <p>Up to a variance of 4096 it is sampled by inversion outward from the mode (Kemp 1986, "A modal
 * method for generating binomial variables"), and beyond by rejection under a staircase (Ahrens
 * 1993, "Sampling from general distributions by suboptimal division of domains").
 */
public final class Binomial extends CachedDistribution implements ParametricDistribution.Discrete {
  private static final long serialVersionUID = 1;
  private static final Parameter N =
      Parameter.count("n", 0)
          .alias("size", "trials")
          .meaning("the number of trials")
          .withDefault(1);
  private static final Parameter P = probability(Parameter.between("p", 0, 1)).withDefault(0.5);

  private final long n;
  private final double p;

  /** The distribution for n trials, at most 2^53, that each succeed with probability p. */
  public Binomial(long n, double p) {
    this.n = N.checkWhole(n, true);
    this.p = P.check(p);
  }

  /** The number of trials. */
  public long n() {
    return n;
  }

  /** The probability that a trial succeeds. */
  public double p() {
    return p;
  }

  @Override
  protected Sampler newSampler() {
    return CountSamplers.binomial(this, (double) n, p);
  }

  @Override
  protected double sampleOnce(long word) {
    double value = search(word, (double) n, p);
    return Double.isNaN(value) ? sampler().sample(word) : value;
  }

  /** The word's value, or NaN if that takes the sampler. */
  private static double search(long word, double n, double p) {
    if (!CountSamplers.isSearched(n * p * (1 - p))) {
      return Double.NaN;
    }
    double mode = mode(n, p);
    return CountSamplers.search(word, MassRatio.binomial(n, p), mode, mass(mode, n, p));
  }

  private static double mass(double k, double trials, double p) {
    if (trials <= Pascal.LAST_ROW) {
      return Pascal.exactly((int) trials, (int) k, p, 1 - p);
    }
    if (k == 0) {
      return exp(trials * log1p(-p));
    }
    return k == trials ? pow(p, trials) : SaddlePoint.binomial(k, trials - k, p);
  }

  private static double mode(double trials, double p) {
    return p > 0.5
        ? trials - Math.floor((trials + 1) * (1 - p))
        : Math.max(0, Math.ceil((trials + 1) * p) - 1);
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {n, p};
  }

  @Override
  protected Formulas newFormulas() {
    double trials = (double) n;
    double variance = trials * p * (1 - p);
    return new CountFormulas(p == 1 ? trials : 0, p == 0 ? 0 : trials) {
      @Override
      protected double pdf(double k) {
        return mass(k, trials, p);
      }

      @Override
      protected double logPdf(double k) {
        if (k == 0) {
          return trials * log1p(-p);
        }
        return k == trials ? trials * log(p) : SaddlePoint.logBinomial(k, trials - k, p);
      }

      @Override
      protected double cdf(double k) {
        if (isSmall()) {
          return Pascal.atMost((int) n, (int) k, p, 1 - p);
        }
        if (isSummed(k)) {
          return isLow(k) ? summedCdf(k) : 1 - summedSf(k);
        }
        return isMidpoint(k) ? 0.5 : IncompleteBeta.upper(k + 1, trials - k, p, 1 - p);
      }

      @Override
      protected double logCdf(double k) {
        return IncompleteBeta.logUpper(k + 1, trials - k, p, 1 - p);
      }

      @Override
      protected double sf(double k) {
        if (isSmall()) {
          return Pascal.atMost((int) n, (int) (trials - k - 1), 1 - p, p);
        }
        if (isSummed(k)) {
          return isLow(k) ? 1 - summedCdf(k) : summedSf(k);
        }
        return isMidpoint(k) ? 0.5 : IncompleteBeta.lower(k + 1, trials - k, p, 1 - p);
      }

      @Override
      protected double logSf(double k) {
        return IncompleteBeta.logLower(k + 1, trials - k, p, 1 - p);
      }

      @Override
      protected Moments moments() {
        return Moments.withVariance(
            trials * p, variance, (1 - 2 * p) / sqrt(variance), (1 - 6 * p * (1 - p)) / variance);
      }

      @Override
      protected double mode() {
        return Binomial.mode(trials, p);
      }

      /**
       * For few trials plain sums are fast, and exact for a fair coin, whose quantiles often fall
       * on a tie.
       */
      private boolean isSmall() {
        return n <= Pascal.LAST_ROW;
      }

      /** Whether adding up the masses is quicker than the beta function. */
      private boolean isSummed(double k) {
        return variance < 400 && !isMidpoint(k);
      }

      private double summedCdf(double k) {
        return pdf(k) * MassRatio.binomial(trials, p).sumDown(k);
      }

      private double summedSf(double k) {
        return pdf(k + 1) * MassRatio.binomial(trials, p).sumUp(k + 1);
      }

      /** Whether P(X ≤ k) is roughly the smaller tail. */
      private boolean isLow(double k) {
        return (k + 0.5) * (1 - p) < (trials - k - 0.5) * p;
      }

      private boolean isMidpoint(double k) {
        return p == 0.5 && 2 * k + 1 == trials;
      }
    };
  }

  /** Offers this distribution as {@code binomial}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super("binomial", "Successes in n trials that each succeed with probability p", "binom");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(N, P);
    }

    @Override
    public Binomial create(Parameters values) {
      return new Binomial(values.getLong("n"), values.get("p"));
    }

    @Override
    public Binomial create(double n, double p, double c) {
      return new Binomial((long) n, p);
    }

    @Override
    public double sample(long word, double n, double p, double c) {
      double value = search(word, n, p);
      return Double.isNaN(value) ? create(n, p, c).sampler().sample(word) : value;
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .byMeanAndSd(
              Parameter.nonNegative("mean"),
              (mean, sd) -> {
                Spellings.checkSd(sd, sd * sd < mean, "below", Math.sqrt(mean));
                double n = Spellings.impliedInteger("n", mean / (1 - sd * sd / mean));
                return List.of(n, mean / n);
              })
          .list();
    }
  }
}
