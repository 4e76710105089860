package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Elementary.pow;
import static dev.variate.distributions.numerics.elementary.Elementary.timesPower;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1mExp;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.auto.service.AutoService;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.sampling.discrete.CountSamplers;
import java.util.List;

/**
 * The geometric distribution of failures before the first success: P(k) = p (1 - p)^k for k = 0, 1,
 * 2, and so on. Add 1 to count the trials instead.
 *
 * <p>Sampled by inversion from p = 1/64 upward, and below that as the whole part of an exponential
 * (Devroye 1986, "Non-uniform random variate generation", section X.2).
 */
public final class Geometric extends WholeValued {
  private static final long serialVersionUID = 1;
  private static final Parameter P = Parameter.between("p", 1e-17, 1).withDefault(0.5);

  private final double p;
  private final transient double logFailure;

  /** Whether 1 - p has so few bits that its powers may be exact, and meet a probability exactly. */
  private final transient boolean round;

  /** The distribution for this p, which is at least 1e-17 so that draws fit a {@code long}. */
  public Geometric(double p) {
    this.p = P.check(p);
    logFailure = log1p(-p);
    round = 16 * p == Math.rint(16 * p);
  }

  /** The probability that a trial succeeds. */
  public double p() {
    return p;
  }

  @Override
  Sampler newSampler() {
    return CountSamplers.negativeBinomial(this, 1, p);
  }

  @Override
  double least() {
    return 0;
  }

  @Override
  double greatest() {
    return p == 1 ? 0 : POSITIVE_INFINITY;
  }

  @Override
  double mass(double k) {
    return p * exp(k * logFailure);
  }

  @Override
  double logMass(double k) {
    return log(p) + k * logFailure;
  }

  @Override
  double atMost(double k) {
    if (k == 0) {
      return p;
    }
    return round ? 1 - above(k) : -expm1(logAbove(k));
  }

  @Override
  double logAtMost(double k) {
    return log1mExp(logAbove(k));
  }

  @Override
  double above(double k) {
    if (round) {
      return k < 16 ? timesPower(1, 1 - p, (int) k + 1) : pow(1 - p, k + 1);
    }
    return k == 0 ? 1 - p : exp(logAbove(k));
  }

  @Override
  double logAbove(double k) {
    return (k + 1) * logFailure;
  }

  @Override
  double guess(double below, double above) {
    return Math.floor((below < above ? log1p(-below) : log(above)) / logFailure);
  }

  @Override
  public double mean() {
    return (1 - p) / p;
  }

  @Override
  public double variance() {
    return (1 - p) / (p * p);
  }

  @Override
  public double skewness() {
    return isCertain() ? NaN : (2 - p) / Math.sqrt(1 - p);
  }

  @Override
  public double kurtosis() {
    return isCertain() ? NaN : 6 + p * p / (1 - p);
  }

  @Override
  public double entropy() {
    return isCertain() ? 0 : -log(p) - mean() * logFailure;
  }

  @Override
  public double mode() {
    return 0;
  }

  @Override
  Object[] arguments() {
    return new Object[] {p};
  }

  private Object readResolve() {
    return new Geometric(p);
  }

  /** Offers this distribution as {@code geometric}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "geometric";
    }

    @Override
    public List<String> aliases() {
      return List.of("geom");
    }

    @Override
    public String summary() {
      return "Failures before the first success: 0, 1, 2, ...";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(P);
    }

    @Override
    public Geometric create(Parameters values) {
      return new Geometric(values.get("p"));
    }
  }
}
