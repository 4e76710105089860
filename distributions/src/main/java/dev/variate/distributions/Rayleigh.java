package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.MathConstants.EULER;
import static dev.variate.distributions.numerics.elementary.MathConstants.LN_2;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static dev.variate.distributions.spelling.CommonParameters.scale;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.PI;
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
import dev.variate.distributions.formulas.HazardFormulas;
import dev.variate.distributions.sampling.DirectDraws;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.spelling.Spellings;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The Rayleigh distribution on [0, ∞), of the length of a vector of two independent normal numbers:
 * F(x) = 1 - exp(-x² / (2σ²)). See Rayleigh (1880), Philosophical Magazine 10.
 *
 * <p>Sampled as σ √(2E), with E standard exponential.
 *
 * @param sigma the scale, which is the mode
 */
public record Rayleigh(double sigma) implements ParametricDistribution {
  private static final Parameter SIGMA = scale("sigma").alias("mode");

  /** 2 √π (π - 3) / (4 - π)^(3/2). */
  private static final double SKEWNESS = 0.6311106578189372;

  /** (24π - 6π² - 16) / (4 - π)². */
  private static final double KURTOSIS = 0.24508930068763807;

  /** Checks the parameter. */
  public Rayleigh {
    SIGMA.check(sigma);
  }

  @Override
  public Sampler sampler() {
    return Draw.exponential().times(2).pow(0.5).times(sigma);
  }

  @Override
  public double sample(RandomGenerator random) {
    return DirectDraws.rayleigh(random.nextLong(), sigma);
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
        return x == 0 ? 0 : timesExp(x / sigma, -hazard(x), sigma);
      }

      @Override
      protected double logPdf(double x) {
        double density = pdf(x);
        return isNormal(density) ? log(density) : logRatio(x, sigma) - log(sigma) - hazard(x);
      }

      @Override
      protected double hazard(double x) {
        double z = x / sigma;
        return z / 2 * z;
      }

      @Override
      protected double logHazard(double x) {
        return 2 * logRatio(x, sigma) - LN_2;
      }

      @Override
      protected double inverseHazard(double h) {
        return sigma * sqrt(2 * h);
      }

      @Override
      protected double logCdf(double x) {
        return x / sigma < 1e-100 ? logHazard(x) : super.logCdf(x);
      }

      @Override
      protected Moments moments() {
        double unitVariance = 2 - PI / 2;
        return new Moments(
            sqrt(PI / 2) * sigma,
            unitVariance * sigma * sigma,
            sqrt(unitVariance) * sigma,
            SKEWNESS,
            KURTOSIS);
      }

      @Override
      protected double entropy() {
        return log(sigma) + (1 + (EULER - LN_2) / 2);
      }

      @Override
      protected double mode() {
        return sigma;
      }
    };
  }

  /** Offers this distribution as {@code rayleigh}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "rayleigh", "The length of a vector of two normal numbers with standard deviation sigma");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(SIGMA);
    }

    @Override
    public Rayleigh create(Parameters values) {
      return new Rayleigh(values.get("sigma"));
    }

    @Override
    public Rayleigh create(double sigma, double b, double c) {
      return new Rayleigh(sigma);
    }

    @Override
    public double sample(long word, double sigma, double b, double c) {
      return DirectDraws.rayleigh(word, sigma);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings().scaleOf(new Rayleigh(1), List::of).list();
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.when(values[0] == 0, 0);
    }
  }
}
