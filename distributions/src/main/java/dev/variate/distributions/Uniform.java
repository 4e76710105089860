package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Math.sqrt;

import com.google.auto.service.AutoService;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Support;
import dev.variate.distributions.numerics.elementary.Affine;
import dev.variate.distributions.sampling.Draw;
import java.util.List;

/** The uniform distribution on [a, b): f(x) = 1 / (b - a). Sampled by inversion. */
public final class Uniform extends Prepared implements Distribution.WordSampled {
  private static final long serialVersionUID = 1;
  private static final Parameter A = Parameter.finite("a").withDefault(0);
  private static final Parameter B = Parameter.finite("b").and("above a").withDefault(1);

  private final double a;
  private final double b;
  private final transient double density;

  /** Takes the lower limit and the upper. */
  public Uniform(double a, double b) {
    this.a = A.check(a);
    this.b = B.check(b, b > a);
    density = Affine.perWidth(1, a, b);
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
  Object[] arguments() {
    return new Object[] {a, b};
  }

  private Object readResolve() {
    return new Uniform(a, b);
  }

  @Override
  public Sampler sampler() {
    return Draw.uniform(a, b);
  }

  @Override
  public Support support() {
    return new Support(a, b);
  }

  @Override
  public double pdf(double x) {
    return x >= a && x <= b ? density : Double.isNaN(x) ? x : 0;
  }

  @Override
  public double logPdf(double x) {
    return x >= a && x <= b ? 0 - entropy() : log(pdf(x));
  }

  @Override
  public double cdf(double x) {
    return x <= a ? 0 : x >= b ? 1 : Affine.share(a, x, a, b);
  }

  @Override
  public double logCdf(double x) {
    return x <= a ? NEGATIVE_INFINITY : x > mean() ? log1p(0 - sf(x)) : Affine.logShare(a, x, a, b);
  }

  @Override
  public double sf(double x) {
    return x <= a ? 1 : x >= b ? 0 : Affine.share(x, b, a, b);
  }

  @Override
  public double logSf(double x) {
    return x >= b
        ? NEGATIVE_INFINITY
        : x < mean() ? log1p(0 - cdf(x)) : Affine.logShare(x, b, a, b);
  }

  @Override
  public double quantile(double p) {
    return Affine.between(a, b, p);
  }

  @Override
  public double isf(double q) {
    return Affine.between(b, a, q);
  }

  @Override
  public double mean() {
    return Affine.between(a, b, 0.5);
  }

  @Override
  public double variance() {
    return (b - a) / 12 * (b - a);
  }

  @Override
  public double standardDeviation() {
    return Affine.ofWidth(1 / sqrt(12), a, b);
  }

  @Override
  public double skewness() {
    return 0;
  }

  @Override
  public double kurtosis() {
    return -1.2;
  }

  @Override
  public double entropy() {
    return Affine.logWidth(a, b);
  }

  @Override
  public double mode() {
    return a;
  }

  /** Offers this distribution as {@code uniform}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "uniform";
    }

    @Override
    public List<String> aliases() {
      return List.of("continuous-uniform", "rectangular");
    }

    @Override
    public String summary() {
      return "Equally likely values from a up to b";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(A, B);
    }

    @Override
    public Uniform create(Parameters values) {
      return new Uniform(values.get("a"), values.get("b"));
    }
  }
}
