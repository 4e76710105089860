package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.clamp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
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
import dev.variate.distributions.numerics.moments.MomentsFrom;
import dev.variate.distributions.numerics.moments.QuadratureRule;
import dev.variate.distributions.sampling.DirectDraws;
import dev.variate.distributions.sampling.PowerDraws;
import dev.variate.distributions.spelling.Spellings;
import dev.variate.distributions.spelling.ZeroSpread;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;

/**
 * The log-uniform or reciprocal distribution on [a, b]: f(x) = 1 / (x log(b / a)). See Hamming
 * (1970), "On the distribution of numbers", Bell System Technical Journal 49. Sampled by inversion.
 */
public final class LogUniform extends CachedDistribution {
  private static final long serialVersionUID = 1;
  private static final Parameter A = minimum(Parameter.positive("a"));
  private static final Parameter B = maximum(Parameter.positive("b")).and("above a");

  private final double a;
  private final double b;

  /** Takes the lower and upper limits. */
  public LogUniform(double a, double b) {
    this.a = A.check(a);
    this.b = B.check(b, b > a);
  }

  /** The lower limit. */
  public double a() {
    return a;
  }

  /** The upper limit. */
  public double b() {
    return b;
  }

  @Override
  protected Sampler newSampler() {
    return PowerDraws.logUniform(a, b);
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {a, b};
  }

  @Override
  protected Formulas newFormulas() {
    double span = logRatio(b, a);
    return new Formulas(a, b) {
      @Override
      protected double pdf(double x) {
        return 1 / span / x;
      }

      @Override
      protected double logPdf(double x) {
        return logRatio(1 / span, x);
      }

      @Override
      protected double cdf(double x) {
        return clamp(logRatio(x, a) / span, 0, 1);
      }

      @Override
      protected double logCdf(double x) {
        return cdf(x) > 0.5 ? log1p(0 - sf(x)) : log(cdf(x));
      }

      @Override
      protected double sf(double x) {
        return clamp(logRatio(b, x) / span, 0, 1);
      }

      @Override
      protected double logSf(double x) {
        return sf(x) > 0.5 ? log1p(0 - cdf(x)) : log(sf(x));
      }

      @Override
      protected double quantile(double p) {
        return invert(p, 1 - p);
      }

      @Override
      protected double isf(double q) {
        return invert(1 - q, q);
      }

      @Override
      protected Moments moments() {
        // The raw moments of a narrow range would cancel.
        return span > 16
            ? MomentsFrom.raw(raw(1), raw(2), raw(3), raw(4)).affine(0, b)
            : QuadratureRule.gaussLegendre(-span / 2, span / 2, 8)
                .moments(y -> expm1(y), y -> 1)
                .affine(median(), median());
      }

      @Override
      protected double entropy() {
        return log(median()) + log(span);
      }

      @Override
      protected double mode() {
        return a;
      }

      private double invert(double p, double q) {
        // Measure from b when close to it. A long span magnifies rounding, so there use the nearer
        // end.
        double nearB = span > 8 ? 0.5 : 0.0625;
        return p == q
            ? median()
            : clamp(q > nearB ? timesExp(a, p * span) : timesExp(b, -q * span), a, b);
      }

      /** E[(X / b)^k]. */
      private DD raw(int k) {
        return DD.of(-expm1(-k * span) / (k * span));
      }
    };
  }

  @Override
  public double mean() {
    return (b - a) / logRatio(b, a);
  }

  @Override
  public double median() {
    return clamp(sqrt(a) * sqrt(b), a, b);
  }

  /** Offers this distribution as {@code log-uniform}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super("log-uniform", "Values from a to b whose logarithm is uniform", "reciprocal");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(A, B);
    }

    @Override
    public LogUniform create(Parameters values) {
      return new LogUniform(values.get("a"), values.get("b"));
    }

    @Override
    public @Nullable LogUniform create(double a, double b, double c) {
      return b > a ? new LogUniform(a, b) : null;
    }

    @Override
    public double sample(long word, double a, double b, double c) {
      return DirectDraws.logUniform(word, a, b);
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .shapeAndScaleOf(
              shape -> new LogUniform(1, Math.max(1 + 1 / shape, Math.nextUp(1.0))),
              (shape, a) -> List.of(a, a * (1 + 1 / shape)))
          .list();
    }

    @Override
    public Optional<LimitingCase> limitingCase(double[] values) {
      return ZeroSpread.when(values[0] > 0 && values[0] == values[1], values[0]);
    }
  }
}
