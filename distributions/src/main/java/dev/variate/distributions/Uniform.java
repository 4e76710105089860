package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.spelling.CommonParameters.location;
import static dev.variate.distributions.spelling.CommonParameters.maximum;
import static dev.variate.distributions.spelling.CommonParameters.minimum;
import static java.lang.Math.sqrt;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DirectProvider;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.LimitingCase;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Spelling;
import dev.variate.distributions.numerics.elementary.Affine;
import dev.variate.distributions.sampling.DirectDraws;
import dev.variate.distributions.sampling.Draw;
import dev.variate.distributions.spelling.Spellings;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The uniform distribution on [a, b): f(x) = 1 / (b - a). Sampled by inversion. */
public final class Uniform extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter A = minimum(Parameter.finite("a")).withDefault(0);
  private static final Parameter B = maximum(Parameter.finite("b")).and("above a").withDefault(1);

  private final double a;
  private final double b;

  /** Takes the lower limit and the upper. */
  public Uniform(double a, double b) {
    this.a = A.check(a);
    this.b = B.check(b, b > a);
  }

  /** The lower limit. */
  public double a() {
    return a;
  }

  /** The upper limit, which is never drawn. */
  public double b() {
    return b;
  }

  @Override
  protected Sampler newSampler() {
    return Draw.uniform(a, b);
  }

  @Override
  protected double sampleOnce(long word) {
    return DirectDraws.uniform(word, a, b);
  }

  // These cost so little that a call through the formulas would double their time.

  @Override
  public double pdf(double x) {
    double density = Affine.perWidth(1, a, b);
    return x >= a && x <= b ? density : Double.isNaN(x) ? x : 0;
  }

  @Override
  public double cdf(double x) {
    return x <= a ? 0 : x >= b ? 1 : Affine.share(a, x, a, b);
  }

  @Override
  public double quantile(double p) {
    return Affine.between(a, b, p);
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {a, b};
  }

  @Override
  protected Formulas newFormulas() {
    return new Formulas(a, b) {
      @Override
      protected double pdf(double x) {
        return Uniform.this.pdf(x);
      }

      @Override
      protected double logPdf(double x) {
        return 0 - entropy();
      }

      @Override
      protected double cdf(double x) {
        return Uniform.this.cdf(x);
      }

      @Override
      protected double logCdf(double x) {
        return x > quantile(0.5) ? log1p(0 - sf(x)) : Affine.logShare(a, x, a, b);
      }

      @Override
      protected double sf(double x) {
        return Affine.share(x, b, a, b);
      }

      @Override
      protected double logSf(double x) {
        return x < quantile(0.5) ? log1p(0 - cdf(x)) : Affine.logShare(x, b, a, b);
      }

      @Override
      protected double quantile(double p) {
        return Uniform.this.quantile(p);
      }

      @Override
      protected double isf(double q) {
        return Affine.between(b, a, q);
      }

      @Override
      protected Moments moments() {
        double deviation = Affine.ofWidth(1 / sqrt(12), a, b);
        return new Moments(quantile(0.5), (b - a) / 12 * (b - a), deviation, 0, -1.2);
      }

      @Override
      protected double entropy() {
        return Affine.logWidth(a, b);
      }

      @Override
      protected double mode() {
        return a;
      }
    };
  }

  /** Offers this distribution as {@code uniform}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super("uniform", "Equally likely values from a up to b", "continuous-uniform", "rectangular");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(A, B);
    }

    @Override
    public Uniform create(Parameters values) {
      return new Uniform(values.get("a"), values.get("b"));
    }

    @Override
    public @Nullable Uniform create(double a, double b, double c) {
      return b > a ? new Uniform(a, b) : null;
    }

    @Override
    public double sample(long word, double a, double b, double c) {
      return DirectDraws.uniform(word, a, b);
    }

    @Override
    public void fill(long[] words, double[] a, double[] b, double[] c, double[] out, int count) {
      for (int i = 0; i < count; i++) {
        out[i] = sample(words[i], a[i], b[i], 0);
      }
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .by(location("loc"), Parameter.nonNegative("scale"), (a, width) -> List.of(a, a + width))
          .locationAndScaleOf(new Uniform(0, 1), (a, width) -> List.of(a, a + width))
          .list();
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.ofLimits(values);
    }
  }
}
