package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.spelling.CommonParameters.minimum;

import com.google.auto.service.AutoService;
import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.CachedDistribution;
import dev.variate.api.DirectProvider;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Formulas;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.ParametricDistribution;
import dev.variate.api.Sampler;
import dev.variate.api.Spelling;
import dev.variate.distributions.formulas.CountFormulas;
import dev.variate.distributions.sampling.discrete.CountSamplers;
import dev.variate.distributions.spelling.Spellings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Equally likely integers from a to b, both included: P(k) = 1 / (b - a + 1).
 *
 * <p>Sampled without bias by the method of Lemire (2019), "Fast random integer generation in an
 * interval".
 */
public final class DiscreteUniform extends CachedDistribution
    implements ParametricDistribution.Discrete {
  private static final long serialVersionUID = 1;
  private static final Parameter A = minimum(Parameter.count("a", -(1L << 53))).withDefault(0);
  private static final Parameter B =
      Parameter.count("b", -(1L << 53))
          .alias("max", "upper")
          .meaning("the maximum")
          .and("at least a")
          .withDefault(1);

  private final long a;
  private final long b;

  /** The distribution on a to b, whose absolute values are at most 2^53. */
  public DiscreteUniform(long a, long b) {
    this.a = A.checkWhole(a, true);
    this.b = B.checkWhole(b, b >= a);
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
  protected Sampler newSampler() {
    return CountSamplers.range(a, b - a + 1);
  }

  // These cost so little that a call through the formulas would double their time.

  @Override
  public double pdf(double x) {
    double mass = 1 / size();
    return Math.rint(x) == x && x >= (double) a && x <= (double) b ? mass : Double.isNaN(x) ? x : 0;
  }

  @Override
  public double cdf(double x) {
    return x < (double) a ? 0 : x >= (double) b ? 1 : (Math.floor(x) - (double) a + 1) / size();
  }

  @Override
  public double quantile(
      double p) { // Where rounding cannot move the product past an integer, no search is needed.
    double count = p * size();
    double floor = Math.floor(count);
    double margin = size() * 0x1p-51;
    boolean clear = p > 0 && p < 1 && count - floor > margin && count - floor < 1 - margin;
    return clear ? (double) a + floor : super.quantile(p);
  }

  @Override
  protected Object[] arguments() {
    return new Object[] {a, b};
  }

  @Override
  protected Formulas newFormulas() {
    double size = size();
    return new CountFormulas((double) a, (double) b) {
      @Override
      protected double pdf(double k) {
        return DiscreteUniform.this.pdf(k);
      }

      @Override
      protected double logPdf(double k) {
        return -log(size);
      }

      @Override
      protected double cdf(double k) {
        return DiscreteUniform.this.cdf(k);
      }

      @Override
      protected double sf(double k) {
        return (greatest - k) / size;
      }

      @Override
      protected double guess(double p, double q) {
        return p < q ? least + Math.floor(p * size) : greatest - Math.floor(q * size);
      }

      @Override
      protected Moments moments() {
        double variance = (size - 1) * (size + 1) / 12;
        return Moments.withVariance((a + b) / 2.0, variance, 0, -1.2 - 0.2 / variance);
      }

      @Override
      protected double entropy() {
        return log(size);
      }

      @Override
      protected double mode() {
        return least;
      }
    };
  }

  private double size() {
    return (double) (b - a + 1);
  }

  /** Offers this distribution as {@code discrete-uniform}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends AbstractDistributionProvider
      implements DirectProvider {
    /** Called by the service loader. */
    public Provider() {
      super("discrete-uniform", "Equally likely integers from a to b, both included", "uniformInt");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(A, B);
    }

    @Override
    public DiscreteUniform create(Parameters values) {
      return new DiscreteUniform(values.getLong("a"), values.getLong("b"));
    }

    @Override
    public @Nullable DiscreteUniform create(double a, double b, double c) {
      return b >= a ? new DiscreteUniform((long) a, (long) b) : null;
    }

    @Override
    public double sample(long word, double a, double b, double c) {
      return b >= a ? CountSamplers.range(word, (long) a, (long) b - (long) a + 1) : Double.NaN;
    }

    @Override
    public List<Spelling> spellings() {
      return new Spellings()
          .ambiguous(
              "NumPy and SciPy leave it out, and others include it; give max, which is included, so high - 1 for NumPy's",
              "high")
          .byMeanAndSd(
              Parameter.finite("mean"),
              (mean, sd) -> {
                double half = (Math.sqrt(12 * sd * sd + 1) - 1) / 2;
                return List.of(
                    Spellings.impliedInteger("a", mean - half),
                    Spellings.impliedInteger("b", mean + half));
              })
          .list();
    }
  }
}
