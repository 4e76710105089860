package dev.variate.distributions.composed.laws;

import static java.lang.Double.NEGATIVE_INFINITY;

import com.google.auto.service.AutoService;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Moments;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.Categorical;
import dev.variate.distributions.composed.laws.Outline.Kind;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.Sum;

/** The law that takes each of some values in proportion to its weight. */
public final class Empirical extends Law {
  private static final Moments POINT = Moments.withVariance(0, 0, Double.NaN, Double.NaN);

  /** Distinct and rising, each with a weight above 0. */
  private final double[] values;

  private final Categorical index;

  private Empirical(double[] values, double[] weights) {
    super(Outline.of(kind(values), values[0], values[values.length - 1]));
    this.values = values;
    this.index = new Categorical(weights);
  }

  private static Kind kind(double[] values) {
    return Arrays.stream(values).mapToObj(Kind::of).reduce(Kind::and).orElseThrow();
  }

  private static Law of(double[] values, double[] weights) {
    // Repeats add up, which could overflow.
    double shrink = Arrays.stream(weights).max().orElseThrow() > 0x1p1000 ? 0x1p-24 : 1;
    int[] order = RadixSort.order(values);
    double[] distinct = new double[values.length];
    double[] sums = new double[values.length];
    int count = 0;
    for (int i = 0; i < order.length; ) {
      double value = values[order[i]];
      Sum sum = Sum.create();
      for (; i < order.length && values[order[i]] == value; i++) {
        sum.add(weights[order[i]] * shrink);
      }
      distinct[count] = value + 0.0;
      sums[count] = sum.getAsDouble();
      count += sums[count] > 0 ? 1 : 0;
    }
    return count == 1
        ? new Constant(distinct[0])
        : new Empirical(Arrays.copyOf(distinct, count), Arrays.copyOf(sums, count));
  }

  @Override
  double tail(Side side, double x) {
    int last = Lists.rank(values, x, side.cutsAbove()) - 1;
    return side.isUpper() ? index.sf(last) : index.cdf(last);
  }

  @Override
  double logTinyTail(Side side, double x) {
    int last = Lists.rank(values, x, side.cutsAbove()) - 1;
    return side.isUpper() ? index.logSf(last) : index.logCdf(last);
  }

  @Override
  double mass(double x) {
    int found = Arrays.binarySearch(values, x + 0.0);
    return found < 0 ? 0 : index.pdf(found);
  }

  @Override
  double logMass(double x) {
    int found = Arrays.binarySearch(values, x + 0.0);
    return found < 0 ? NEGATIVE_INFINITY : index.logPdf(found);
  }

  @Override
  double atomBeyond(double x, boolean upward) {
    return Lists.beyond(values, x, upward);
  }

  @Override
  double inverse(double p, boolean upper) {
    return values[(int) (upper ? index.isf(p) : index.quantile(p))];
  }

  @Override
  Moments newMoments() {
    return PooledMoments.of(index.weights(), i -> values[i], i -> POINT);
  }

  @Override
  double entropy() {
    return index.entropy();
  }

  @Override
  double mode() {
    return values[(int) index.mode()];
  }

  @Override
  Sampler newSampler() {
    Sampler indexes = index.sampler();
    return new Sampler() {
      @Override
      public double sample(long word) {
        return values[(int) indexes.sample(word)];
      }

      @Override
      public void fill(long[] words, double[] out, int offset, int count) {
        indexes.fill(words, out, offset, count);
        for (int i = offset; i < offset + count; i++) {
          out[i] = values[(int) out[i]];
        }
      }
    };
  }

  /** Offers this law as {@code empirical}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider extends Combinator {
    private static final Parameter WEIGHTS =
        Lists.weights("weights", "one for each value").optional().alias("probs", "probabilities");

    /** Called by the service loader. */
    public Provider() {
      super(
          "empirical",
          "One of the values, in proportion to the weights, which are equal if left out");
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.finite("values").list(), WEIGHTS);
    }

    @Override
    Law law(Parameters given) {
      double[] values = given.getList("values");
      if (given.getList("weights").length > 0) {
        return Empirical.of(values, Lists.weights(given, WEIGHTS, values.length));
      }
      double[] equal = new double[values.length];
      Arrays.fill(equal, 1);
      return Empirical.of(values, equal);
    }
  }
}
