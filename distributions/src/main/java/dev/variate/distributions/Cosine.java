package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.clamp;
import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.MathConstants.LN_2;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static dev.variate.distributions.spelling.CommonParameters.location;
import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;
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
import dev.variate.api.Support;
import dev.variate.distributions.numerics.elementary.Circular;
import dev.variate.distributions.sampling.DirectDraws;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.spelling.Spellings;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.core.DD;

/**
 * The raised cosine distribution on [μ - s, μ + s]: f(x) = (1 + cos(π(x - μ) / s)) / (2s). See Raab
 * and Green (1961), "A cosine approximation to the normal distribution", Psychometrika 26.
 *
 * <p>Sampled from a uniform number, which a second one keeps or reflects.
 *
 * @param mu the centre
 * @param s half the width
 */
public record Cosine(double mu, double s) implements ParametricDistribution {
  private static final Parameter MU = location("mu").alias("mean");
  private static final Parameter S = Parameter.positive("s").meaning("half the width");

  /** The variance when s is 1: 1/3 - 2 / π². */
  private static final double UNIT_VARIANCE = 0.1306909660486578;

  /** 6 (90 - π⁴) / (5 (π² - 6)²). */
  private static final double KURTOSIS = -0.5937628755982809;

  /** Checks the parameters. */
  public Cosine {
    MU.check(mu);
    S.check(s);
  }

  @Override
  public Sampler sampler() {
    return Draw.cosine().scaled(mu, s);
  }

  @Override
  public double sample(RandomGenerator random) {
    return DirectDraws.scaled(Draw.cosine().sample(random.nextLong()), mu, s);
  }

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
    // A tiny s is lost in mu ± s, yet mu has half the mass on each side. So the formulas reach past
    // it, and the three methods below keep to the rounded limits.
    return new Formulas(min(mu - s, Math.nextDown(mu)), max(mu + s, Math.nextUp(mu))) {
      @Override
      protected double pdf(double x) {
        double sine = Circular.sinPi(gap(x) / s / 2);
        return sine / s * sine;
      }

      @Override
      protected double logPdf(double x) {
        double density = pdf(x);
        return isNormal(density) ? log(density) : 2 * log(Circular.sinPi(gap(x) / s / 2)) - log(s);
      }

      @Override
      protected double cdf(double x) {
        return x < mu ? tail(x) : 1 - tail(x);
      }

      @Override
      protected double logCdf(double x) {
        return x < mu ? logTail(x) : log1p(0 - tail(x));
      }

      @Override
      protected double sf(double x) {
        return x < mu ? 1 - tail(x) : tail(x);
      }

      @Override
      protected double logSf(double x) {
        return x < mu ? log1p(0 - tail(x)) : logTail(x);
      }

      @Override
      protected double quantile(double p) {
        return invert(p, s);
      }

      @Override
      protected double isf(double q) {
        return invert(q, -s);
      }

      @Override
      protected Moments moments() {
        return new Moments(mu, UNIT_VARIANCE * s * s, sqrt(UNIT_VARIANCE) * s, 0, KURTOSIS);
      }

      @Override
      protected double entropy() {
        return log(s) + (2 * LN_2 - 1);
      }

      @Override
      protected double mode() {
        return mu;
      }
    };
  }

  @Override
  public double quantile(double p) {
    return clamp(ParametricDistribution.super.quantile(p), mu - s, mu + s);
  }

  @Override
  public double isf(double q) {
    return clamp(ParametricDistribution.super.isf(q), mu - s, mu + s);
  }

  @Override
  public Support support() {
    return new Support(mu - s, mu + s);
  }

  /** The distance to the nearer end, or 0 outside the support. */
  private double gap(double x) {
    if (x != mu && (x <= mu - s || x >= mu + s)) {
      return 0;
    }
    DD offset = DD.ofDifference(x, mu).abs();
    return max(s - offset.hi() - offset.lo(), 0);
  }

  /** The probability between x and the nearer end. */
  private double tail(double x) {
    return x == mu ? 0.5 : unitTail(gap(x) / s);
  }

  private double logTail(double x) {
    double tail = tail(x);
    return isNormal(tail) ? log(tail) : log(PI * PI / 12) + 3 * logRatio(gap(x), s);
  }

  private static double unitTail(double t) {
    return min(Circular.xMinusSin(PI * t) / (2 * PI), 0.5);
  }

  private double invert(double p, double scale) {
    if (p >= 0.5) {
      return p == 0.5 ? mu : invert(1 - p, -scale);
    }
    // Kepler's equation θ - sin θ = 2πp: the reverted series, then Newton's method.
    double angle = StrictMath.cbrt(p) * StrictMath.cbrt(12 * PI);
    double square = angle * angle;
    double t = angle / PI * (1 + square / 60 * (1 + square * 3 / 70 * (1 + square / 18)));
    for (int i = 0; i < 3 && angle > 0.01; i++) {
      double sine = Circular.sinPi(t / 2);
      t = min(t - (unitTail(t) - p) / (sine * sine), 1);
    }
    return t < 0.5 && Double.isFinite(mu - scale) ? mu - scale + scale * t : mu + scale * (t - 1);
  }

  /** Offers this distribution as {@code cosine}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super("cosine", "One period of a raised cosine, from mu - s to mu + s", "raised-cosine");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(MU, S);
    }

    @Override
    public Cosine create(Parameters values) {
      return new Cosine(values.get("mu"), values.get("s"));
    }

    @Override
    public Cosine create(double mu, double s, double c) {
      return new Cosine(mu, s);
    }

    @Override
    public double sample(long word, double mu, double s, double c) {
      return DirectDraws.scaled(Draw.cosine().sample(word), mu, s);
    }

    @Override
    public void fill(long[] words, double[] mu, double[] s, double[] c, double[] out, int count) {
      DirectDraws.scaled(Draw.cosine(), words, mu, s, out, count);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .ambiguous(
              "SciPy's is s / pi, and others' is s; give s, which is half the width", "scale")
          .locationAndScaleOf(new Cosine(0, 1), List::of)
          .list();
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.ofScale(values);
    }
  }
}
