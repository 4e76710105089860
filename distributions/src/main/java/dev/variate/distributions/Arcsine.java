package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.spelling.CommonParameters.location;
import static dev.variate.distributions.spelling.CommonParameters.maximum;
import static dev.variate.distributions.spelling.CommonParameters.minimum;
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
import dev.variate.distributions.numerics.elementary.Affine;
import dev.variate.distributions.numerics.elementary.Circular;
import dev.variate.distributions.sampling.DirectDraws;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.spelling.Spellings;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The arcsine distribution on [a, b]: F(x) = (2 / π) arcsin √((x - a) / (b - a)). Sampled by
 * inversion.
 *
 * @param a the lower limit
 * @param b the upper limit
 */
public record Arcsine(double a, double b) implements ParametricDistribution {
  private static final Parameter A = minimum(Parameter.finite("a"));
  private static final Parameter B = maximum(Parameter.finite("b")).and("above a");

  /** Checks the parameters. */
  public Arcsine {
    A.check(a);
    B.check(b, b > a);
  }

  @Override
  public Sampler sampler() {
    return Draw.arcsine().onto(a, b);
  }

  @Override
  public double sample(RandomGenerator random) {
    return DirectDraws.arcsine(random.nextLong(), a, b);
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
    return new Formulas(a, b) {
      @Override
      protected double pdf(double x) {
        return 1 / PI / Affine.sqrtWidth(a, x) / Affine.sqrtWidth(x, b);
      }

      @Override
      protected double logPdf(double x) {
        double density = pdf(x);
        return isNormal(density)
            ? log(density)
            : -log(PI) - (Affine.logWidth(a, x) + Affine.logWidth(x, b)) / 2;
      }

      @Override
      protected double cdf(double x) {
        return angle(Affine.sqrtWidth(a, x), Affine.sqrtWidth(x, b));
      }

      @Override
      protected double logCdf(double x) {
        return x > middle() ? log1p(0 - sf(x)) : log(cdf(x));
      }

      @Override
      protected double sf(double x) {
        return angle(Affine.sqrtWidth(x, b), Affine.sqrtWidth(a, x));
      }

      @Override
      protected double logSf(double x) {
        return x < middle() ? log1p(0 - cdf(x)) : log(sf(x));
      }

      @Override
      protected double quantile(double p) {
        return along(a, b, p);
      }

      @Override
      protected double isf(double q) {
        return along(b, a, q);
      }

      @Override
      protected Moments moments() {
        return new Moments(
            middle(), (b - a) / 8 * (b - a), Affine.ofWidth(sqrt(0.125), a, b), 0, -1.5);
      }

      @Override
      protected double entropy() {
        return Affine.logWidth(a, b) + log(PI / 4);
      }

      @Override
      protected double mode() {
        return a;
      }
    };
  }

  private double middle() {
    return Affine.between(a, b, 0.5);
  }

  /** An angle of a right triangle, divided by π/2. Unlike arcsin, it is accurate at both ends. */
  private static double angle(double opposite, double adjacent) {
    return StrictMath.atan2(opposite, adjacent) / (PI / 2);
  }

  /** from + (to - from) sin²(πp / 2), measured from the nearest of the ends and the middle. */
  private double along(double from, double to, double p) {
    if (p > 0.75) {
      return along(to, from, 1 - p);
    }
    if (p > 0.25) {
      return middle() + Affine.ofWidth(Circular.sinPi(p - 0.5) / 2, from, to);
    }
    double sine = Circular.sinPi(p / 2);
    return from + Affine.ofWidth(sine, from, to) * sine;
  }

  /** Offers this distribution as {@code arcsine}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super("arcsine", "A U-shaped density between a and b", "arcsin");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(A, B);
    }

    @Override
    public Arcsine create(Parameters values) {
      return new Arcsine(values.get("a"), values.get("b"));
    }

    @Override
    public @Nullable Arcsine create(double a, double b, double c) {
      return b > a ? new Arcsine(a, b) : null;
    }

    @Override
    public double sample(long word, double a, double b, double c) {
      return DirectDraws.arcsine(word, a, b);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .by(location("loc"), Parameter.nonNegative("scale"), (a, width) -> List.of(a, a + width))
          .locationAndScaleOf(new Arcsine(0, 1), (a, width) -> List.of(a, a + width))
          .list();
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.ofLimits(values);
    }
  }
}
