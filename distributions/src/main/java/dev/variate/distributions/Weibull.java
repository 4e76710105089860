package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.MathConstants.EULER;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static dev.variate.distributions.numerics.elementary.Scaled.powerAtZero;
import static dev.variate.distributions.numerics.elementary.Scaled.timesPow;
import static dev.variate.distributions.spelling.CommonParameters.scale;
import static dev.variate.distributions.spelling.CommonParameters.shape;
import static java.lang.Double.POSITIVE_INFINITY;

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
import dev.variate.distributions.formulas.HazardFormulas;
import dev.variate.distributions.numerics.curves.PowerHazard;
import dev.variate.distributions.numerics.moments.PowerMoments;
import dev.variate.distributions.sampling.DirectDraws;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.spelling.Spellings;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The Weibull distribution on [0, ∞): F(x) = 1 - exp(-(x / λ)^k). See Weibull (1951), "A
 * statistical distribution function of wide applicability", Journal of Applied Mechanics 18.
 *
 * <p>Sampled as λ E^(1 / k), with E standard exponential.
 *
 * @param k the shape
 * @param lambda the scale
 */
public record Weibull(double k, double lambda) implements ParametricDistribution {
  private static final Parameter K = shape("k").alias("c");
  private static final Parameter LAMBDA = scale("lambda").alias("eta");

  /** Checks the parameters. */
  public Weibull {
    K.check(k);
    LAMBDA.check(lambda);
  }

  @Override
  public Sampler sampler() {
    return Draw.exponential().pow(1 / k).times(lambda);
  }

  @Override
  public double sample(RandomGenerator random) {
    return DirectDraws.weibull(random.nextLong(), k, lambda);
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
    return new HazardFormulas(0, POSITIVE_INFINITY) {
      @Override
      protected double pdf(double x) {
        return x == 0 ? powerAtZero(1 / lambda, k - 1) : PowerHazard.pdf(x, k, lambda);
      }

      @Override
      protected double logPdf(double x) {
        return x == 0 ? log(pdf(x)) : PowerHazard.logPdf(x, k, lambda);
      }

      @Override
      protected double hazard(double x) {
        return PowerHazard.of(x, k, lambda);
      }

      @Override
      protected double logHazard(double x) {
        return k * logRatio(x, lambda);
      }

      @Override
      protected double inverseHazard(double h) {
        return timesPow(lambda, h, 1 / k);
      }

      @Override
      protected Moments moments() {
        return PowerMoments.ofExponential(k, lambda);
      }

      @Override
      protected double entropy() {
        return 1 + EULER - EULER / k + logRatio(lambda, k);
      }

      @Override
      protected double mode() {
        return k <= 1 ? 0 : inverseHazard((k - 1) / k);
      }
    };
  }

  /** Offers this distribution as {@code weibull}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "weibull",
          "Lifetimes with a rising or falling failure rate, with shape k and scale lambda",
          "weibull-min");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(K, LAMBDA);
    }

    @Override
    public Weibull create(Parameters values) {
      return new Weibull(values.get("k"), values.get("lambda"));
    }

    @Override
    public Weibull create(double k, double lambda, double c) {
      return new Weibull(k, lambda);
    }

    @Override
    public double sample(long word, double k, double lambda, double c) {
      return DirectDraws.weibull(word, k, lambda);
    }

    @Override
    public void fill(
        long[] words, double[] k, double[] lambda, double[] c, double[] out, int count) {
      DirectDraws.weibull(words, k, lambda, out, count);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .ambiguous(
              "it is the shape in some texts and the scale or its reciprocal in others; give shape and scale",
              "alpha",
              "beta",
              "a",
              "b",
              "rate")
          .shapeAndScaleOf(shape -> new Weibull(shape, 1), List::of)
          .list();
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.when(values[0] > 0 && Double.isFinite(values[0]) && values[1] == 0, 0);
    }
  }
}
