package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1pExp;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static dev.variate.distributions.spelling.CommonParameters.location;
import static dev.variate.distributions.spelling.CommonParameters.scale;
import static java.lang.Math.PI;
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
 * The logistic distribution: F(x) = 1 / (1 + exp(-(x - μ) / s)). See Balakrishnan (1992), "Handbook
 * of the Logistic Distribution".
 *
 * <p>Sampled by inversion.
 *
 * @param mu the location, which is the mean
 * @param s the scale
 */
public record Logistic(double mu, double s) implements ParametricDistribution {
  private static final Parameter MU = location("mu").alias("mean");
  private static final Parameter S = scale("s");

  /** Checks the parameters. */
  public Logistic {
    MU.check(mu);
    S.check(s);
  }

  @Override
  public Sampler sampler() {
    return Draw.logistic().scaled(mu, s);
  }

  @Override
  public double sample(RandomGenerator random) {
    return DirectDraws.scaled(Draw.logistic().sample(random.nextLong()), mu, s);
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
    return new SymmetricTransform(mu, s) {
      @Override
      protected double pdf(double x) {
        double distance = abs(z(x));
        double odds = exp(-distance);
        return isNormal(odds) ? odds / ((1 + odds) * (1 + odds)) / s : timesExp(1, -distance, s);
      }

      @Override
      protected double logPdf(double x) {
        double distance = abs(z(x));
        return -distance - 2 * log1pExp(-distance) - log(s);
      }

      @Override
      protected double standardCdf(double z) {
        return z < -40 ? exp(z) : 1 / (1 + exp(-z));
      }

      @Override
      protected double standardLogCdf(double z) {
        return 0 - log1pExp(-z);
      }

      @Override
      protected double standardQuantile(double p) {
        // Near one half, 2p - 1 is exact and p / (1 - p) is not.
        return abs(p - 0.5) < 0.05 ? log1p((2 * p - 1) / (1 - p)) : log(p / (1 - p));
      }

      @Override
      protected Moments moments() {
        return new Moments(mu, PI * PI / 3 * s * s, PI / sqrt(3) * s, 0, 1.2);
      }

      @Override
      protected double entropy() {
        return log(s) + 2;
      }
    };
  }

  /** Offers this distribution as {@code logistic}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super("logistic", "A bell with exponential tails, with location mu and scale s");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(MU, S);
    }

    @Override
    public Logistic create(Parameters values) {
      return new Logistic(values.get("mu"), values.get("s"));
    }

    @Override
    public Logistic create(double mu, double s, double c) {
      return new Logistic(mu, s);
    }

    @Override
    public double sample(long word, double mu, double s, double c) {
      return DirectDraws.scaled(Draw.logistic().sample(word), mu, s);
    }

    @Override
    public void fill(long[] words, double[] mu, double[] s, double[] c, double[] out, int count) {
      DirectDraws.scaled(Draw.logistic(), words, mu, s, out, count);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings().locationAndScaleOf(new Logistic(0, 1), List::of).list();
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.ofScale(values);
    }
  }
}
