package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Affine.locate;
import static dev.variate.distributions.numerics.elementary.Affine.standardize;
import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.spelling.CommonParameters.location;
import static dev.variate.distributions.spelling.CommonParameters.scale;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.DirectProvider;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.LimitingCase;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.ParametricDistribution;
import dev.variate.api.Sampler;
import dev.variate.api.Spelling;
import dev.variate.distributions.numerics.elementary.Affine;
import dev.variate.distributions.numerics.elementary.Circular;
import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.sampling.DirectDraws;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.spelling.Spellings;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The Cauchy distribution: F(x) = 1/2 + arctan((x - x₀) / γ) / π. It has no moments. Sampled by
 * inversion.
 *
 * @param x0 the location, which is the median
 * @param gamma the scale, which is half the distance between the quartiles
 */
public record Cauchy(double x0, double gamma) implements ParametricDistribution {
  private static final Parameter X0 = location("x0").withDefault(0);
  private static final Parameter GAMMA = scale("gamma").withDefault(1);

  /** From here on 1 + z² is z², and arctan(1 / z) is 1 / z. */
  private static final double FAR = 1e9;

  /** Checks the parameters. */
  public Cauchy {
    X0.check(x0);
    GAMMA.check(gamma);
  }

  @Override
  public Sampler sampler() {
    return Draw.cauchy().scaled(x0, gamma);
  }

  @Override
  public double sample(RandomGenerator random) {
    return DirectDraws.scaled(Draw.cauchy().sample(random.nextLong()), x0, gamma);
  }

  // Written here, with no branch on x, so that a loop over it vectorises.

  @Override
  public double pdf(double x) {
    if (gamma > 0x1p-100 && gamma < 0x1p100) {
      // Scaled down, the square overflows only where the density is 0.
      double offset = (x - x0) * 0x1p-300;
      double width = gamma * 0x1p-300;
      return width * (0x1p-300 / PI) / (offset * offset + width * width);
    }
    double z = z(x);
    ExtendedDouble divisor =
        abs(z) < FAR
            ? ExtendedDouble.of(gamma).times(1 + z * z)
            : ExtendedDouble.of(abs(x - x0)).square().over(gamma);
    return ExtendedDouble.of(1 / PI).over(divisor).value();
  }

  // Repeated here, these are compiled for this class alone, with the formulas inlined.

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
    return new Formulas() {
      @Override
      protected double pdf(double x) {
        return Cauchy.this.pdf(x);
      }

      @Override
      protected double logPdf(double x) {
        double density = pdf(x);
        if (isNormal(density)) {
          return log(density);
        }
        double z = z(x);
        return (abs(z) < FAR ? -log1p(z * z) : -2 * logDistance(x)) - log(gamma) - log(PI);
      }

      @Override
      protected double cdf(double x) {
        return standardSf(-z(x));
      }

      @Override
      protected double logCdf(double x) {
        return standardLogSf(-z(x), x);
      }

      @Override
      protected double sf(double x) {
        return standardSf(z(x));
      }

      @Override
      protected double logSf(double x) {
        return standardLogSf(z(x), x);
      }

      @Override
      protected double quantile(double p) {
        return invert(p, gamma);
      }

      @Override
      protected double isf(double q) {
        return invert(q, -gamma);
      }

      @Override
      protected double entropy() {
        return log(4 * PI) + log(gamma);
      }

      @Override
      protected double mode() {
        return x0;
      }
    };
  }

  private double z(double x) {
    return standardize(x, x0, gamma);
  }

  /** log |z|, also where z overflows. */
  private double logDistance(double x) {
    return Affine.logWidth(min(x, x0), max(x, x0)) - log(gamma);
  }

  private static double standardSf(double z) {
    double tail = Circular.arccotOverPi(abs(z));
    return z < 0 ? 1 - tail : tail;
  }

  private double standardLogSf(double z, double x) {
    return z < 0
        ? log1p(0 - standardSf(-z))
        : z > 1e300 ? -logDistance(x) - log(PI) : log(standardSf(z));
  }

  /** x₀ + scale tan(π(p - 1/2)); in the tails as a cotangent, since p - 1/2 would lose p. */
  private double invert(double p, double scale) {
    if (p < 1 / FAR) {
      return x0 - scale / (abs(p) * 0x1p60 * PI) * 0x1p60;
    }
    double z =
        p < 0.25
            ? -1 / Circular.tanPi(p)
            : p > 0.75 ? 1 / Circular.tanPi(1 - p) : Circular.tanPi(p - 0.5);
    return locate(z, x0, scale);
  }

  /** Offers this distribution as {@code cauchy}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super("cauchy", "A bell with tails so heavy that it has no mean", "lorentz", "lorentzian");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(X0, GAMMA);
    }

    @Override
    public Cauchy create(Parameters values) {
      return new Cauchy(values.get("x0"), values.get("gamma"));
    }

    @Override
    public Cauchy create(double x0, double gamma, double c) {
      return new Cauchy(x0, gamma);
    }

    @Override
    public double sample(long word, double x0, double gamma, double c) {
      return DirectDraws.scaled(Draw.cauchy().sample(word), x0, gamma);
    }

    @Override
    public void fill(
        long[] words, double[] x0, double[] gamma, double[] c, double[] out, int count) {
      DirectDraws.scaled(Draw.cauchy(), words, x0, gamma, out, count);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings().locationAndScaleOf(new Cauchy(0, 1), List::of).list();
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.ofScale(values);
    }
  }
}
