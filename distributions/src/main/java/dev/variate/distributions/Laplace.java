package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.MathConstants.LN_2;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static dev.variate.distributions.spelling.CommonParameters.location;
import static dev.variate.distributions.spelling.CommonParameters.scale;
import static java.lang.Math.abs;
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
import dev.variate.distributions.formulas.SymmetricTransform;
import dev.variate.distributions.sampling.DirectDraws;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.spelling.Spellings;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The Laplace or double exponential distribution: f(x) = exp(-|x - μ| / b) / (2b). See Kotz,
 * Kozubowski and Podgórski (2001), "The Laplace Distribution and Generalizations".
 *
 * <p>Sampled as an exponential number with a random sign.
 *
 * @param mu the location, which is the mean
 * @param b the scale, which is the mean distance from mu
 */
public record Laplace(double mu, double b) implements ParametricDistribution {
  private static final Parameter MU = location("mu").alias("mean");
  private static final Parameter B = scale("b");

  /** Checks the parameters. */
  public Laplace {
    MU.check(mu);
    B.check(b);
  }

  @Override
  public Sampler sampler() {
    return Draw.laplace().scaled(mu, b);
  }

  @Override
  public double sample(RandomGenerator random) {
    return DirectDraws.scaled(Draw.laplace().sample(random.nextLong()), mu, b);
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
    return new SymmetricTransform(mu, b) {
      @Override
      protected double pdf(double x) {
        return timesExp(0.5, -abs(z(x)), b);
      }

      @Override
      protected double logPdf(double x) {
        return logRatio(0.5, b) - abs(z(x));
      }

      @Override
      protected double standardCdf(double z) {
        return z < 0 ? exp(z) / 2 : 1 - exp(-z) / 2;
      }

      @Override
      protected double standardLogCdf(double z) {
        return z < 0 ? z - LN_2 : log1p(0 - exp(-z) / 2);
      }

      @Override
      protected double standardQuantile(double p) {
        return p <= 0.5 ? log(2 * p) : -log(2 * (1 - p));
      }

      @Override
      protected Moments moments() {
        return new Moments(mu, 2 * b * b, sqrt(2) * b, 0, 3);
      }

      @Override
      protected double entropy() {
        return log(b) + (1 + LN_2);
      }
    };
  }

  /** Offers this distribution as {@code laplace}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super(
          "laplace",
          "Two exponential tails back to back, with location mu and scale b",
          "double-exponential");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(MU, B);
    }

    @Override
    public Laplace create(Parameters values) {
      return new Laplace(values.get("mu"), values.get("b"));
    }

    @Override
    public Laplace create(double mu, double b, double c) {
      return new Laplace(mu, b);
    }

    @Override
    public double sample(long word, double mu, double b, double c) {
      return DirectDraws.scaled(Draw.laplace().sample(word), mu, b);
    }

    @Override
    public void fill(long[] words, double[] mu, double[] b, double[] c, double[] out, int count) {
      DirectDraws.scaled(Draw.laplace(), words, mu, b, out, count);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings().locationAndScaleOf(new Laplace(0, 1), List::of).list();
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.ofScale(values);
    }
  }
}
