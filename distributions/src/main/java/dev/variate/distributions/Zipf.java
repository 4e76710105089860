package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Elementary.pow;

import com.google.auto.service.AutoService;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.numerics.counting.PowerSum;
import dev.variate.distributions.numerics.counting.SmoothSum;
import dev.variate.distributions.sampling.discrete.CountSamplers;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The Zipf distribution on the ranks 1 to n: P(k) = k^-s / (1^-s + ... + n^-s). No function's time
 * grows with n.
 *
 * <p>Sampled by the method of Hörmann and Derflinger (1996), "Rejection-inversion to generate
 * variates from monotone discrete distributions".
 */
public final class Zipf extends WholeValued {
  private static final long serialVersionUID = 1;
  private static final Parameter N = Parameter.count("n", 1);
  private static final Parameter S = Parameter.nonNegative("s");

  private final long n;
  private final double s;
  private final transient double last;

  // Found when first needed, since sampling needs neither.
  private transient @Nullable Total total;
  private transient @Nullable SummedMoments moments;

  /** The sum of all weights, and its logarithm. */
  private record Total(double value, double log) {}

  /** The distribution on n ranks, at most 2^53, with an exponent of 0 or more. */
  public Zipf(long n, double s) {
    this.n = N.checkWhole(n, true);
    this.s = S.check(s);
    last = (double) n;
  }

  /** The number of ranks. */
  public long n() {
    return n;
  }

  /** The exponent. */
  public double s() {
    return s;
  }

  @Override
  Sampler newSampler() {
    return CountSamplers.zipf(last, s);
  }

  @Override
  double least() {
    return 1;
  }

  @Override
  double greatest() {
    return last;
  }

  @Override
  double mass(double k) {
    return (k == 1 ? 1 : pow(k, -s)) / total().value();
  }

  @Override
  double logMass(double k) {
    return -s * log(k) - total().log();
  }

  @Override
  double atMost(double k) {
    double head = PowerSum.relative(1, k, s) / total().value();
    return head < 0.99 ? head : 1 - above(k);
  }

  @Override
  double logAtMost(double k) {
    return plainLogAtMost(k);
  }

  @Override
  double above(double k) {
    return Math.min(1, weightAbove(k) / total().value());
  }

  @Override
  double logAbove(double k) {
    return above(k) > TINY
        ? plainLogAbove(k)
        : logMass(k + 1) + log(PowerSum.relative(k + 1, last, s));
  }

  private double weightAbove(double k) {
    return pow(k + 1, -s) * PowerSum.relative(k + 1, last, s);
  }

  private Total total() {
    Total known = total;
    if (known == null) {
      double rest = n == 1 ? 0 : weightAbove(1);
      known = new Total(1 + rest, log1p(rest));
      total = known;
    }
    return known;
  }

  /** Takes the weight above a rank for the area under x^-s, from half a rank higher. */
  @Override
  double guess(double below, double above) {
    double area = above * total().value();
    double top = last + 0.5;
    return Math.rint(
        Math.abs(s - 1) < 1e-8
            ? top * exp(-area)
            : pow(pow(top, 1 - s) + (s - 1) * area, 1 / (1 - s)));
  }

  @Override
  public double mean() {
    return moments().mean();
  }

  @Override
  public double variance() {
    return moments().variance();
  }

  @Override
  public double skewness() {
    return moments().skewness();
  }

  @Override
  public double kurtosis() {
    return moments().kurtosis();
  }

  private SummedMoments moments() {
    SummedMoments known = moments;
    if (known == null) {
      known = SummedMoments.of(1, this::expectation);
      moments = known;
    }
    return known;
  }

  private double expectation(DoubleUnaryOperator f) {
    return SmoothSum.of(k -> f.applyAsDouble(k) * pow(k, -s), 1, last) / total().value();
  }

  @Override
  public double entropy() {
    return s * expectation(k -> log(k)) + total().log();
  }

  @Override
  public double mode() {
    return 1;
  }

  @Override
  Object[] arguments() {
    return new Object[] {n, s};
  }

  private Object readResolve() {
    return new Zipf(n, s);
  }

  /** Offers this distribution as {@code zipf}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "zipf";
    }

    @Override
    public List<String> aliases() {
      return List.of("zipfian");
    }

    @Override
    public String summary() {
      return "Ranks 1 to n with weight k^-s";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(N, S);
    }

    @Override
    public Zipf create(Parameters values) {
      return new Zipf(values.getLong("n"), values.get("s"));
    }
  }
}
