package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Elementary.pow;
import static dev.variate.distributions.spelling.CommonParameters.probability;
import static java.lang.Double.POSITIVE_INFINITY;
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
import dev.variate.distributions.numerics.counting.Pascal;
import dev.variate.distributions.numerics.counting.SaddlePoint;
import dev.variate.distributions.numerics.counting.SmoothSum;
import dev.variate.distributions.numerics.incomplete.IncompleteBeta;
import dev.variate.distributions.sampling.discrete.CountSamplers;
import dev.variate.distributions.spelling.Spellings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The negative binomial distribution of failures before the r-th success: P(k) = Γ(r + k) / (Γ(r)
 * k!) p^r (1 - p)^k. The number r need not be an integer.
 *
 * <p>While its spread is small it is sampled by inversion outward from the mode, and otherwise as a
 * Poisson count with a gamma-distributed mean (Devroye 1986, "Non-uniform random variate
 * generation", section X.4.7).
 */
public final class NegativeBinomial extends CachedDistribution
    implements ParametricDistribution.Discrete {
  private static final long serialVersionUID = 1;
  private static final Parameter R =
      Parameter.positive("r").alias("size", "n").meaning("the number of successes");
  private static final Parameter P =
      probability(Parameter.between("p", 0, 1)).and("far enough above 0 that draws fit a long");

  /** From this r on, a wide distribution is a smooth bell, whose entropy needs few terms. */
  private static final double BELL_SHAPED = 100;

  private final double r;
  private final double p;

  /** The distribution of failures before r successes, which each have probability p. */
  public NegativeBinomial(double r, double p) {
    this.r = R.check(r);
    this.p = P.check(p, fitsLong(r, p));
  }

  private static boolean fitsLong(double r, double p) {
    return p > 0 && gammaBound(r) * (1 - p) / p <= 9e18;
  }

  /** The number of successes awaited. */
  public double r() {
    return r;
  }

  /** The probability that a trial succeeds. */
  public double p() {
    return p;
  }

  @Override
  protected Sampler newSampler() {
    return CountSamplers.negativeBinomial(this, r, p);
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {r, p};
  }

  @Override
  protected Formulas newFormulas() {
    double logFailure = log1p(-p);
    // Short sums serve if r is a small integer. This is then r, and otherwise 0.
    int few = r <= 16 && r == Math.rint(r) ? (int) r : 0;
    return new CountFormulas(0, p == 1 ? 0 : POSITIVE_INFINITY) {
      @Override
      protected double pdf(double k) {
        if (isSummed(k)) {
          double product = p;
          for (int j = 1; j < few; j++) {
            product *= (k + j) / j * p;
          }
          return product * exp(k * logFailure);
        }
        return k == 0 ? pow(p, r) : r / (r + k) * SaddlePoint.binomial(r, k, p);
      }

      @Override
      protected double logPdf(double k) {
        return k == 0 ? r * log(p) : SaddlePoint.logBinomial(r, k, p) + logShare(k);
      }

      @Override
      protected double cdf(double k) {
        if (isCounted(k)) {
          return Pascal.atMost(few + (int) k, (int) k, 1 - p, p);
        }
        double above = isSummed(k) ? summedSf(k) : 1;
        if (above < 0.9) {
          return 1 - above;
        }
        return isMidpoint(k) ? 0.5 : IncompleteBeta.lower(r, k + 1, p, 1 - p);
      }

      @Override
      protected double logCdf(double k) {
        return IncompleteBeta.logLower(r, k + 1, p, 1 - p);
      }

      @Override
      protected double sf(double k) {
        if (isCounted(k)) {
          return Pascal.atMost(few + (int) k, few - 1, p, 1 - p);
        }
        double above = isSummed(k) ? summedSf(k) : 1;
        if (above < 0.9) {
          return above;
        }
        return isMidpoint(k) ? 0.5 : IncompleteBeta.upper(r, k + 1, p, 1 - p);
      }

      @Override
      protected double logSf(double k) {
        return IncompleteBeta.logUpper(r, k + 1, p, 1 - p);
      }

      @Override
      protected Moments moments() {
        double mean = r * (1 - p) / p;
        return Moments.withVariance(
            mean, mean / p, (2 - p) / sqrt(r * (1 - p)), (6 + p * p / (1 - p)) / r);
      }

      @Override
      protected double entropy() {
        return r >= BELL_SHAPED
            ? super.entropy()
            : SmoothSum.of(k -> -pdf(k) * logPdf(k), 0, Math.ceil(gammaBound(r) / p));
      }

      @Override
      protected double mode() {
        return Math.max(0, Math.ceil((r - 1) * (1 - p) / p) - 1);
      }

      /**
       * Whether the first r + k trials, which decide both tails, are few enough to count exactly.
       */
      private boolean isCounted(double k) {
        return few > 0 && few + k <= Pascal.LAST_ROW;
      }

      private boolean isSummed(double k) {
        return few > 0 && (few + k) * logFailure > -600;
      }

      /** The probability of fewer than r successes in r + k trials. */
      private double summedSf(double k) {
        double odds = p / (1 - p);
        double term = 1;
        double sum = 1;
        for (int j = 1; j < few; j++) {
          term *= (k + (few + 1 - j)) / j * odds;
          sum += term;
        }
        return sum * exp((few + k) * logFailure);
      }
    };
  }

  /** A gamma variable of shape r exceeds this with a probability below e^-50. */
  private static double gammaBound(double r) {
    return r + 10 * Math.sqrt(r) + 50;
  }

  /** log(r / (r + k)), which may be below the logarithm of the least double. */
  private double logShare(double k) {
    return k < r * 1e300 ? -log1p(k / r) : log(r) - log(k);
  }

  private boolean isMidpoint(double k) {
    return p == 0.5 && k + 1 == r;
  }

  /** Offers this distribution as {@code negative-binomial}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "negative-binomial",
          "Failures before the r-th success; r need not be an integer",
          "nbinom");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(R, P);
    }

    @Override
    public NegativeBinomial create(Parameters values) {
      return new NegativeBinomial(values.get("r"), values.get("p"));
    }

    @Override
    public @Nullable NegativeBinomial create(double r, double p, double c) {
      return fitsLong(r, p) ? new NegativeBinomial(r, p) : null;
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .by(R, Parameter.nonNegative("mean").alias("mu"), (r, mean) -> List.of(r, r / (r + mean)))
          .byMeanAndSd(
              Parameter.positive("mean"),
              (mean, sd) -> {
                Spellings.checkSd(sd, sd * sd > mean, "above", Math.sqrt(mean));
                return List.of(mean / (sd * sd - mean) * mean, mean / sd / sd);
              })
          .list();
    }
  }
}
