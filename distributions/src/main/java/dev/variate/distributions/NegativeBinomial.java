package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Elementary.pow;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.auto.service.AutoService;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.numerics.counting.Pascal;
import dev.variate.distributions.numerics.counting.SaddlePoint;
import dev.variate.distributions.numerics.counting.SmoothSum;
import dev.variate.distributions.numerics.incomplete.IncompleteBeta;
import dev.variate.distributions.sampling.discrete.CountSamplers;
import java.util.List;

/**
 * The negative binomial distribution of failures before the r-th success: P(k) = Γ(r + k) / (Γ(r)
 * k!) p^r (1 - p)^k. The number r need not be whole.
 *
 * <p>While its spread is small it is sampled by inversion outward from the mode, and otherwise as a
 * Poisson count with a gamma-distributed mean (Devroye 1986, "Non-uniform random variate
 * generation", section X.4.7).
 */
public final class NegativeBinomial extends WholeValued {
  private static final long serialVersionUID = 1;
  private static final Parameter R = Parameter.positive("r");
  private static final Parameter P =
      Parameter.between("p", 0, 1).and("far enough above 0 that draws fit a long");

  /** From this r the law is a smooth bell wherever it is wide. */
  private static final double BELL_SHAPED = 100;

  private final double r;
  private final double p;
  private final transient double logFailure;

  /** r if it is whole and small, so that short sums serve; otherwise 0. */
  private final transient int few;

  /** The distribution of failures before r successes, which each have probability p. */
  public NegativeBinomial(double r, double p) {
    this.r = R.check(r);
    this.p = P.check(p, p > 0 && reach(r) * (1 - p) / p <= 9e18);
    logFailure = log1p(-p);
    few = r <= 16 && r == Math.rint(r) ? (int) r : 0;
  }

  /** A gamma variable of shape r exceeds this with a probability below e^-50. */
  private static double reach(double r) {
    return r + 10 * Math.sqrt(r) + 50;
  }

  /** The number of successes awaited. */
  public double r() {
    return r;
  }

  /** The probability that a trial succeeds. */
  public double p() {
    return p;
  }

  @Override
  Sampler newSampler() {
    return CountSamplers.negativeBinomial(this, r, p);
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
    if (isSummed(k)) {
      double product = p;
      for (int j = 1; j < few; j++) {
        product *= (k + j) / j * p;
      }
      return product * exp(k * logFailure);
    }
    return k == 0 ? pow(p, r) : r / (r + k) * SaddlePoint.binomial(r, k, p);
  }

  @Override
  double logMass(double k) {
    return k == 0 ? r * log(p) : SaddlePoint.logBinomial(r, k, p) + logShare(k);
  }

  /** log(r / (r + k)), which may be below the logarithm of the least double. */
  private double logShare(double k) {
    return k < r * 1e300 ? -log1p(k / r) : log(r) - log(k);
  }

  @Override
  double atMost(double k) {
    if (isCounted(k)) {
      return Pascal.atMost(few + (int) k, (int) k, 1 - p, p);
    }
    double above = isSummed(k) ? summedAbove(k) : 1;
    if (above < 0.9) {
      return 1 - above;
    }
    return halves(k) ? 0.5 : IncompleteBeta.lower(r, k + 1, p, 1 - p);
  }

  @Override
  double logAtMost(double k) {
    return IncompleteBeta.logLower(r, k + 1, p, 1 - p);
  }

  @Override
  double above(double k) {
    if (isCounted(k)) {
      return Pascal.atMost(few + (int) k, few - 1, p, 1 - p);
    }
    double above = isSummed(k) ? summedAbove(k) : 1;
    if (above < 0.9) {
      return above;
    }
    return halves(k) ? 0.5 : IncompleteBeta.upper(r, k + 1, p, 1 - p);
  }

  @Override
  double logAbove(double k) {
    return IncompleteBeta.logUpper(r, k + 1, p, 1 - p);
  }

  /** Whether the first r + k trials, which settle both tails, can be counted out. */
  private boolean isCounted(double k) {
    return few > 0 && few + k <= Pascal.LAST_ROW;
  }

  private boolean isSummed(double k) {
    return few > 0 && (few + k) * logFailure > -600;
  }

  /** The probability of fewer than r successes in r + k trials. */
  private double summedAbove(double k) {
    double odds = p / (1 - p);
    double term = 1;
    double sum = 1;
    for (int j = 1; j < few; j++) {
      term *= (k + (few + 1 - j)) / j * odds;
      sum += term;
    }
    return sum * exp((few + k) * logFailure);
  }

  private boolean halves(double k) {
    return p == 0.5 && k + 1 == r;
  }

  @Override
  public double mean() {
    return r * (1 - p) / p;
  }

  @Override
  public double variance() {
    return mean() / p;
  }

  @Override
  public double skewness() {
    return isCertain() ? NaN : (2 - p) / Math.sqrt(r * (1 - p));
  }

  @Override
  public double kurtosis() {
    return isCertain() ? NaN : (6 + p * p / (1 - p)) / r;
  }

  @Override
  public double entropy() {
    if (isCertain() || r >= BELL_SHAPED) {
      return bellEntropy();
    }
    return SmoothSum.of(k -> -mass(k) * logMass(k), 0, Math.ceil(reach(r) / p));
  }

  @Override
  public double mode() {
    return Math.max(0, Math.ceil((r - 1) * (1 - p) / p) - 1);
  }

  @Override
  Object[] arguments() {
    return new Object[] {r, p};
  }

  private Object readResolve() {
    return new NegativeBinomial(r, p);
  }

  /** Offers this distribution as {@code negative-binomial}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "negative-binomial";
    }

    @Override
    public List<String> aliases() {
      return List.of("nbinom");
    }

    @Override
    public String summary() {
      return "Failures before the r-th success; r need not be whole";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(R, P);
    }

    @Override
    public NegativeBinomial create(Parameters values) {
      return new NegativeBinomial(values.get("r"), values.get("p"));
    }
  }
}
