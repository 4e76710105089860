package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Affine.locate;
import static dev.variate.distributions.numerics.elementary.Affine.standardize;
import static dev.variate.distributions.numerics.elementary.DoubleRanges.clamp;
import static dev.variate.distributions.numerics.elementary.DoubleRanges.isNormal;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.LogSpace.logAddExp;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Math.abs;
import static java.lang.Math.min;

import com.google.auto.service.AutoService;
import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.api.Support;
import dev.variate.distributions.numerics.curves.NormalWindow;
import dev.variate.distributions.numerics.curves.TailSearch;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.sampling.TruncatedNormalDraw;
import java.util.List;

/**
 * The normal distribution, given that its value lies in [a, b]: f(x) = φ(z) / (σ (Φ(β) - Φ(α))),
 * where z, α and β are x, a and b in standard deviations from μ. Either limit may be infinite.
 *
 * <p>See Johnson, Kotz and Balakrishnan (1994), "Continuous Univariate Distributions", section
 * 13.10. The functions keep their digits in a window that is very narrow or far out in a tail. One
 * so narrow or far that its measure in standard deviations leaves the range of doubles is refused.
 *
 * <p>Sampled by rejection: Robert (1995), "Simulation of truncated normal variables".
 */
public final class TruncatedNormal extends Prepared implements Distribution.WordSampled {
  private static final long serialVersionUID = 1;
  private static final Parameter A = Parameter.extended("a");
  private static final Parameter B = Parameter.extended("b").and("above a");
  private static final Parameter MU = Parameter.finite("mu").withDefault(0);
  private static final Parameter SIGMA = Parameter.positive("sigma").withDefault(1);

  /** A normal probability this small may lie so far out that the rounding of z shows in it. */
  private static final double REMOTE = 1e-6;

  private final double a;
  private final double b;
  private final double mu;
  private final double sigma;
  private final transient NormalWindow window;

  /** The whole normal's probability in the window. */
  private final transient double mass;

  /** The whole normal's smaller tail at each limit. */
  private final transient double tailAtA;

  private final transient double tailAtB;

  /** Takes the limits, then the mean and standard deviation before truncation. */
  public TruncatedNormal(double a, double b, double mu, double sigma) {
    this.a = A.check(a);
    this.b = B.check(b, b > a);
    this.mu = MU.check(mu);
    this.sigma = SIGMA.check(sigma);
    window = new NormalWindow(a, b, mu, sigma);
    if (!isNormal(window.area())) {
      throw new IllegalArgumentException(
          "a and b must lie over 1e-307 sigma apart and within 1e307 sigma of mu, but a is %s, b is %s, mu is %s and sigma is %s"
              .formatted(a, b, mu, sigma));
    }

    mass = window.area() * Gaussian.pdf(z(window.peak()));
    tailAtA = Gaussian.sf(abs(z(a)));
    tailAtB = Gaussian.sf(abs(z(b)));
  }

  /** The lower limit. */
  public double a() {
    return a;
  }

  /** The upper limit. */
  public double b() {
    return b;
  }

  /** The mean before truncation. */
  public double mu() {
    return mu;
  }

  /** The standard deviation before truncation. */
  public double sigma() {
    return sigma;
  }

  @Override
  Object[] arguments() {
    return new Object[] {a, b, mu, sigma};
  }

  private Object readResolve() {
    return new TruncatedNormal(a, b, mu, sigma);
  }

  @Override
  public Sampler sampler() {
    return TruncatedNormalDraw.of(a, b, mu, sigma);
  }

  @Override
  public Support support() {
    return new Support(a, b);
  }

  @Override
  public double pdf(double x) {
    return x < a || x > b ? 0 : window.pdf(x);
  }

  @Override
  public double logPdf(double x) {
    return x < a || x > b ? NEGATIVE_INFINITY : window.logPdf(x);
  }

  @Override
  public double cdf(double x) {
    if (!(x > a && x < b)) {
      return x <= a ? 0 : x >= b ? 1 : NaN;
    }
    if (mass < REMOTE) {
      return window.probability(a, x);
    }
    double difference = a < mu ? Gaussian.cdf(z(x)) - tailAtA : tailAtA - Gaussian.sf(z(x));
    return keepsDigits(difference, tailAtA) ? min(difference / mass, 1) : window.probability(a, x);
  }

  @Override
  public double logCdf(double x) {
    return x <= a
        ? NEGATIVE_INFINITY
        : cdf(x) < 0.5 ? window.logProbability(a, x) : log1p(0 - sf(x));
  }

  @Override
  public double sf(double x) {
    if (!(x > a && x < b)) {
      return x <= a ? 1 : x >= b ? 0 : NaN;
    }
    if (mass < REMOTE) {
      return window.probability(x, b);
    }
    double difference = b > mu ? Gaussian.sf(z(x)) - tailAtB : tailAtB - Gaussian.cdf(z(x));
    return keepsDigits(difference, tailAtB) ? min(difference / mass, 1) : window.probability(x, b);
  }

  @Override
  public double logSf(double x) {
    return x >= b
        ? NEGATIVE_INFINITY
        : sf(x) < 0.5 ? window.logProbability(x, b) : log1p(0 - cdf(x));
  }

  @Override
  public double quantile(double p) {
    return invert(p, 1 - p);
  }

  @Override
  public double isf(double q) {
    return invert(1 - q, q);
  }

  @Override
  public double mean() {
    return clamp(window.moments().mean(), a, b);
  }

  @Override
  public double variance() {
    return window.moments().variance();
  }

  @Override
  public double standardDeviation() {
    return window.moments().deviation();
  }

  @Override
  public double skewness() {
    return window.moments().skewness();
  }

  @Override
  public double kurtosis() {
    return window.moments().kurtosis();
  }

  @Override
  public double entropy() {
    return window.entropy();
  }

  @Override
  public double mode() {
    return window.peak();
  }

  private double z(double x) {
    return standardize(x, mu, sigma);
  }

  /** Whether the textbook's quick difference of two tails has neither cancelled nor is remote. */
  private static boolean keepsDigits(double difference, double tail) {
    return difference > tail / 6 && difference > REMOTE;
  }

  /** The point with probability p below it and q above. */
  private double invert(double p, double q) {
    if (!(p > 0 && q > 0)) {
      return p == 0 ? a : q == 0 ? b : NaN;
    }
    double left = (a < mu ? tailAtA : 1 - tailAtA) + p * mass;
    double z = left > REMOTE && left < 0.75 ? Gaussian.quantile(left) : outerZ(left, p, q);
    double x = locate(z, mu, sigma);
    // The error so far is a few ulps of sigma (1 + |z|): too much beside a limit near zero.
    double safe = sigma * (1.0 / 12) * (1 + abs(z));
    return x > a && x < b && (abs(x) > safe || (x - a > safe && b - x > safe))
        ? x
        : refine(p, q, x);
  }

  private double refine(double p, double q, double x) {
    boolean upper = q < p;
    double limit = upper ? b : a;
    double linear = (upper ? -q : p) / pdf(limit);
    boolean close = abs(linear) * (1 + abs(z(limit))) < 0.01 * sigma;
    return TailSearch.refine(this, min(p, q), upper, close ? limit + linear : clamp(x, a, b));
  }

  private double outerZ(double left, double p, double q) {
    return left < 0.5
        ? lowerZ(left, a, p, 1)
        : -lowerZ((b > mu ? tailAtB : 1 - tailAtB) + q * mass, b, q, -1);
  }

  /** The normal quantile of a tail made of what lies beyond a limit and a share of the window. */
  private double lowerZ(double tail, double limit, double share, int side) {
    if (tail >= Double.MIN_NORMAL) {
      return Gaussian.quantile(tail);
    }
    return Gaussian.quantileOfLog(
        logAddExp(Gaussian.logCdf(side * z(limit)), log(share) + window.logMass()));
  }

  /** Offers this distribution as {@code truncated-normal}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "truncated-normal";
    }

    @Override
    public List<String> aliases() {
      return List.of("truncnorm", "truncated-gaussian");
    }

    @Override
    public String summary() {
      return "A normal distribution kept between a and b";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(A, B, MU, SIGMA);
    }

    @Override
    public TruncatedNormal create(Parameters values) {
      return new TruncatedNormal(
          values.get("a"), values.get("b"), values.get("mu"), values.get("sigma"));
    }
  }
}
