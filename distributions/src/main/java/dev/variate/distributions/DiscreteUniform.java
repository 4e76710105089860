package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static java.lang.Double.NaN;

import com.google.auto.service.AutoService;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.sampling.discrete.CountSamplers;
import java.util.List;

/**
 * Equally likely whole numbers from a to b, both included: P(k) = 1 / (b - a + 1).
 *
 * <p>Sampled without bias by the method of Lemire (2019), "Fast random integer generation in an
 * interval".
 */
public final class DiscreteUniform extends WholeValued {
  private static final long serialVersionUID = 1;
  private static final Parameter A = Parameter.count("a", -(1L << 53)).withDefault(0);
  private static final Parameter B =
      Parameter.count("b", -(1L << 53)).and("at least a").withDefault(1);

  private final long a;
  private final long b;
  private final transient double lowest;
  private final transient double highest;
  private final transient double size;
  private final transient double share;

  /** The distribution on a to b, which are at most 2^53 in size. */
  public DiscreteUniform(long a, long b) {
    this.a = A.checkWhole(a, true);
    this.b = B.checkWhole(b, b >= a);
    lowest = (double) a;
    highest = (double) b;
    size = (double) (b - a + 1);
    share = 1 / size;
  }

  /** The least value. */
  public long a() {
    return a;
  }

  /** The greatest value. */
  public long b() {
    return b;
  }

  @Override
  Sampler newSampler() {
    return CountSamplers.range(a, b - a + 1);
  }

  @Override
  double least() {
    return lowest;
  }

  @Override
  double greatest() {
    return highest;
  }

  @Override
  double mass(double k) {
    return share;
  }

  @Override
  double logMass(double k) {
    return -log(size);
  }

  @Override
  double atMost(double k) {
    return (k - lowest + 1) / size;
  }

  @Override
  double logAtMost(double k) {
    return plainLogAtMost(k);
  }

  @Override
  double above(double k) {
    return (highest - k) / size;
  }

  @Override
  double logAbove(double k) {
    return plainLogAbove(k);
  }

  @Override
  double guess(double below, double above) {
    return below < above ? lowest + Math.floor(below * size) : highest - Math.floor(above * size);
  }

  @Override
  public double pdf(double x) {
    return Math.rint(x) == x && x >= lowest && x <= highest ? share : Double.isNaN(x) ? x : 0;
  }

  @Override
  public double quantile(double p) {
    // Where rounding cannot move the product past a whole number, no search is needed.
    double count = p * size;
    double whole = Math.floor(count);
    double margin = size * 0x1p-51;
    boolean plain = p > 0 && p < 1 && count - whole > margin && count - whole < 1 - margin;
    return plain ? lowest + whole : super.quantile(p);
  }

  @Override
  public double mean() {
    return (a + b) / 2.0;
  }

  @Override
  public double variance() {
    return (size - 1) * (size + 1) / 12;
  }

  @Override
  public double skewness() {
    return isCertain() ? NaN : 0;
  }

  @Override
  public double kurtosis() {
    return isCertain() ? NaN : -1.2 - 0.2 / variance();
  }

  @Override
  public double entropy() {
    return log(size);
  }

  @Override
  public double mode() {
    return lowest;
  }

  @Override
  Object[] arguments() {
    return new Object[] {a, b};
  }

  private Object readResolve() {
    return new DiscreteUniform(a, b);
  }

  /** Offers this distribution as {@code discrete-uniform}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "discrete-uniform";
    }

    @Override
    public List<String> aliases() {
      return List.of("uniformInt");
    }

    @Override
    public String summary() {
      return "Equally likely whole numbers from a to b, both included";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(A, B);
    }

    @Override
    public DiscreteUniform create(Parameters values) {
      return new DiscreteUniform(values.getLong("a"), values.getLong("b"));
    }
  }
}
