package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Elementary.pow;
import static dev.variate.distributions.numerics.elementary.Elementary.timesPower;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1mExp;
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
import dev.variate.distributions.sampling.discrete.CountSamplers;
import dev.variate.distributions.spelling.Spellings;
import java.util.List;

/**
 * The geometric distribution of failures before the first success: P(k) = p (1 - p)^k for k = 0, 1,
 * 2, and so on. Add 1 to count the trials instead.
 *
 * <p>Sampled by inversion from p = 1/64 upward, and below that as the integer part of an
 * exponential (Devroye 1986, "Non-uniform random variate generation", section X.2).
 */
public final class Geometric extends CachedDistribution implements ParametricDistribution.Discrete {
  private static final long serialVersionUID = 1;
  private static final Parameter P = probability(Parameter.between("p", 1e-17, 1)).withDefault(0.5);

  private final double p;

  /** The distribution for this p, which is at least 1e-17 so that draws fit a {@code long}. */
  public Geometric(double p) {
    this.p = P.check(p);
  }

  /** The probability that a trial succeeds. */
  public double p() {
    return p;
  }

  @Override
  protected Sampler newSampler() {
    return CountSamplers.negativeBinomial(this, 1, p);
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {p};
  }

  @Override
  protected Formulas newFormulas() {
    double logFailure = log1p(-p);
    // If 1 - p has few bits its powers may be exact, and so equal a probability exactly.
    boolean hasFewBits = 16 * p == Math.rint(16 * p);
    return new CountFormulas(0, p == 1 ? 0 : POSITIVE_INFINITY) {
      @Override
      protected double pdf(double k) {
        return p * exp(k * logFailure);
      }

      @Override
      protected double logPdf(double k) {
        return log(p) + k * logFailure;
      }

      @Override
      protected double cdf(double k) {
        if (k == 0) {
          return p;
        }
        return hasFewBits ? 1 - sf(k) : -expm1(logSf(k));
      }

      @Override
      protected double logCdf(double k) {
        return log1mExp(logSf(k));
      }

      @Override
      protected double sf(double k) {
        if (hasFewBits) {
          return k < 16 ? timesPower(1, 1 - p, (int) k + 1) : pow(1 - p, k + 1);
        }
        return k == 0 ? 1 - p : exp(logSf(k));
      }

      @Override
      protected double logSf(double k) {
        return (k + 1) * logFailure;
      }

      @Override
      protected double guess(double below, double above) {
        return Math.floor((below < above ? log1p(-below) : log(above)) / logFailure);
      }

      @Override
      protected Moments moments() {
        double q = 1 - p;
        return Moments.withVariance(q / p, q / (p * p), (2 - p) / sqrt(q), 6 + p * p / q);
      }

      @Override
      protected double entropy() {
        return -log(p) - (1 - p) / p * logFailure;
      }

      @Override
      protected double mode() {
        return 0;
      }
    };
  }

  /** Offers this distribution as {@code geometric}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super("geometric", "Failures before the first success: 0, 1, 2, ...", "geom");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(P);
    }

    @Override
    public Geometric create(Parameters values) {
      return new Geometric(values.get("p"));
    }

    @Override
    public Geometric create(double p, double b, double c) {
      return new Geometric(p);
    }

    @Override
    public double sample(long word, double p, double b, double c) {
      double value = CountSamplers.geometric(word, p);
      return Double.isNaN(value) ? new Geometric(p).sampler().sample(word) : value;
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .by(Parameter.nonNegative("mean"), mean -> List.of(1 / (1 + mean)))
          .list();
    }
  }
}
