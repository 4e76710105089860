package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.DoubleRanges.clamp;
import static dev.variate.distributions.numerics.elementary.DoubleRanges.isProbability;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Scaled.logRatio;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Math.sqrt;

import com.google.auto.service.AutoService;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Support;
import dev.variate.distributions.numerics.moments.Moments;
import dev.variate.distributions.numerics.moments.QuadratureRule;
import dev.variate.distributions.sampling.PowerDraws;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * The log-uniform or reciprocal distribution on [a, b]: f(x) = 1 / (x log(b / a)). See Hamming
 * (1970), "On the distribution of numbers", Bell System Technical Journal 49. Sampled by inversion.
 */
public final class LogUniform extends Prepared implements Distribution.WordSampled {
  private static final long serialVersionUID = 1;
  private static final Parameter A = Parameter.positive("a");
  private static final Parameter B = Parameter.positive("b").and("above a");

  private final double a;
  private final double b;

  /** log(b / a). */
  private final transient double span;

  /** Takes the lower and upper limits. */
  public LogUniform(double a, double b) {
    this.a = A.check(a);
    this.b = B.check(b, b > a);
    span = logRatio(b, a);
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
  Object[] arguments() {
    return new Object[] {a, b};
  }

  private Object readResolve() {
    return new LogUniform(a, b);
  }

  @Override
  public Sampler sampler() {
    return PowerDraws.logUniform(a, b);
  }

  @Override
  public Support support() {
    return new Support(a, b);
  }

  @Override
  public double pdf(double x) {
    return x < a || x > b ? 0 : 1 / span / x;
  }

  @Override
  public double logPdf(double x) {
    return x < a || x > b ? NEGATIVE_INFINITY : logRatio(1 / span, x);
  }

  @Override
  public double cdf(double x) {
    return x <= a ? 0 : x >= b ? 1 : clamp(logRatio(x, a) / span, 0, 1);
  }

  @Override
  public double logCdf(double x) {
    return cdf(x) > 0.5 ? log1p(0 - sf(x)) : log(cdf(x));
  }

  @Override
  public double sf(double x) {
    return x <= a ? 1 : x >= b ? 0 : clamp(logRatio(b, x) / span, 0, 1);
  }

  @Override
  public double logSf(double x) {
    return sf(x) > 0.5 ? log1p(0 - cdf(x)) : log(sf(x));
  }

  @Override
  public double quantile(double p) {
    return isProbability(p) ? invert(p, 1 - p) : NaN;
  }

  @Override
  public double isf(double q) {
    return isProbability(q) ? invert(1 - q, q) : NaN;
  }

  @Override
  public double mean() {
    return (b - a) / span;
  }

  @Override
  public double variance() {
    return moments().variance();
  }

  @Override
  public double standardDeviation() {
    return moments().deviation();
  }

  @Override
  public double skewness() {
    return moments().skewness();
  }

  @Override
  public double kurtosis() {
    return moments().kurtosis();
  }

  @Override
  public double entropy() {
    return log(median()) + log(span);
  }

  @Override
  public double median() {
    return clamp(sqrt(a) * sqrt(b), a, b);
  }

  @Override
  public double mode() {
    return a;
  }

  private double invert(double p, double q) {
    // Near b, measure from b; a long span magnifies rounding, so then always from the nearer end.
    double nearB = span > 8 ? 0.5 : 0.0625;
    return p == q
        ? median()
        : clamp(q > nearB ? timesExp(a, p * span) : timesExp(b, -q * span), a, b);
  }

  private Moments moments() {
    if (span > 16) {
      return Moments.ofRaw(raw(1), raw(2), raw(3), raw(4)).affine(0, b);
    }
    // The raw moments of a narrow range would cancel.
    return QuadratureRule.gaussLegendre(-span / 2, span / 2, 8)
        .moments(y -> expm1(y), y -> 1)
        .affine(median(), median());
  }

  /** E[(X / b)^k]. */
  private DD raw(int k) {
    return DD.of(-expm1(-k * span) / (k * span));
  }

  /** Offers this distribution as {@code log-uniform}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "log-uniform";
    }

    @Override
    public List<String> aliases() {
      return List.of("reciprocal");
    }

    @Override
    public String summary() {
      return "Values from a to b whose logarithm is uniform";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(A, B);
    }

    @Override
    public LogUniform create(Parameters values) {
      return new LogUniform(values.get("a"), values.get("b"));
    }
  }
}
