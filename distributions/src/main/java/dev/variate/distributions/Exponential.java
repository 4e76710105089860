package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isProbability;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static dev.variate.distributions.spelling.CommonParameters.rate;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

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
import dev.variate.distributions.formulas.HazardFormulas;
import dev.variate.distributions.sampling.DirectDraws;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.spelling.Spellings;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The exponential distribution on [0, ∞): F(x) = 1 - exp(-λx).
 *
 * <p>Sampled with the ziggurat of McFarland (2016), "A modified ziggurat algorithm for generating
 * exponentially and normally distributed pseudorandom numbers".
 *
 * @param lambda the rate, which is 1 over the mean
 */
public record Exponential(double lambda) implements ParametricDistribution {
  private static final Parameter LAMBDA = rate("lambda").withDefault(1);

  /** Checks the parameter. */
  public Exponential {
    LAMBDA.check(lambda);
  }

  @Override
  public Sampler sampler() {
    return Draw.exponential().dividedBy(lambda);
  }

  @Override
  public double sample(RandomGenerator random) {
    return DirectDraws.exponential(random.nextLong(), lambda);
  }

  // These cost so little that a call through the formulas would double their time.

  @Override
  public double pdf(double x) {
    return x < 0 ? 0 : timesExp(lambda, -lambda * x);
  }

  @Override
  public double cdf(double x) {
    return x <= 0 ? 0 : -expm1(-lambda * x);
  }

  @Override
  public double quantile(double p) {
    return isProbability(p) ? -log1p(-p) / lambda : NaN;
  }

  // Repeated here, these are compiled for this class alone, with the formulas inlined.

  @Override
  public double logPdf(double x) {
    return ParametricDistribution.super.logPdf(x);
  }

  @Override
  public Formulas formulas() {
    return new HazardFormulas(0, POSITIVE_INFINITY) {
      @Override
      protected double pdf(double x) {
        return Exponential.this.pdf(x);
      }

      @Override
      protected double logPdf(double x) {
        return log(lambda) - lambda * x;
      }

      @Override
      public boolean logPdfAll(double[] x, double[] out, int count) {
        double logRate = log(lambda);
        for (int i = 0; i < count; i++) {
          out[i] = x[i] >= 0 ? logRate - lambda * x[i] : NaN;
        }
        return true;
      }

      @Override
      public boolean pdfAll(double[] x, double[] out, int count) {
        for (int i = 0; i < count; i++) {
          out[i] = Exponential.this.pdf(x[i]);
        }
        return true;
      }

      @Override
      protected double hazard(double x) {
        return lambda * x;
      }

      @Override
      protected double logHazard(double x) {
        return log(lambda) + log(x);
      }

      @Override
      protected double inverseHazard(double h) {
        return h / lambda;
      }

      @Override
      protected Moments moments() {
        return new Moments(1 / lambda, 1 / lambda / lambda, 1 / lambda, 2, 6);
      }

      @Override
      protected double entropy() {
        return 1 - log(lambda);
      }

      @Override
      protected double mode() {
        return 0;
      }
    };
  }

  /** Offers this distribution as {@code exponential}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super("exponential", "Waiting times between events that come at rate lambda", "exp", "expon");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(LAMBDA);
    }

    @Override
    public Exponential create(Parameters values) {
      return new Exponential(values.get("lambda"));
    }

    @Override
    public Exponential create(double lambda, double b, double c) {
      return new Exponential(lambda);
    }

    @Override
    public double sample(long word, double lambda, double b, double c) {
      return DirectDraws.exponential(word, lambda);
    }

    @Override
    public void fill(
        long[] words, double[] lambda, double[] b, double[] c, double[] out, int count) {
      DirectDraws.exponential(words, lambda, out, count);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .byScale()
          .scaleOf(new Exponential(1), scale -> List.of(1 / scale))
          .list();
    }
  }
}
