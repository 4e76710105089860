package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.log;

import com.google.auto.service.AutoService;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Sampler;
import dev.variate.distributions.sampling.discrete.CountSamplers;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;

/**
 * The categorical distribution on the indices of a list of weights: P(k) = w[k] / (w[0] + w[1] +
 * ...). Weights may be of any size, and an index of weight 0 is never drawn.
 *
 * <p>Sampled by the alias method of Walker (1977), "An efficient method for generating discrete
 * random variables with general distributions".
 */
public final class Categorical extends WholeValued {
  private static final long serialVersionUID = 1;
  private static final Parameter WEIGHTS = Parameter.nonNegative("weights").list().and("not all 0");

  private final double[] weights;
  private final transient double[] probabilities;
  private final transient int first;
  private final transient int last;
  private final transient int mode;

  /** A power of two that brings the greatest weight near 1, so that no sum overflows. */
  private final transient double scale;

  private final transient double scaledTotal;

  // Found when first needed, since sampling needs neither.
  private transient @Nullable Tails tails;
  private transient @Nullable SummedMoments moments;

  /** The distribution with these weights, which are copied and need not add up to 1. */
  public Categorical(double... weights) {
    this.weights = WEIGHTS.checkList(weights);
    int from = -1;
    int to = -1;
    int best = 0;
    for (int k = 0; k < this.weights.length; k++) {
      if (this.weights[k] > 0) {
        from = from < 0 ? k : from;
        to = k;
        best = this.weights[k] > this.weights[best] ? k : best;
      }
    }
    if (from < 0) {
      throw WEIGHTS.refusal("all 0");
    }
    first = from;
    last = to;
    mode = best;
    scale = Math.scalb(1.0, -Math.getExponent(this.weights[mode]));
    scaledTotal = sum(first, last, scale);
    probabilities = new double[this.weights.length];
    for (int k = first; k <= last; k++) {
      probabilities[k] = this.weights[k] * scale / scaledTotal;
    }
  }

  /** A copy of the weights, as given. */
  public double[] weights() {
    return weights.clone();
  }

  @Override
  Sampler newSampler() {
    return CountSamplers.categorical(probabilities);
  }

  @Override
  double least() {
    return first;
  }

  @Override
  double greatest() {
    return last;
  }

  @Override
  double mass(double k) {
    return probabilities[(int) k];
  }

  @Override
  double logMass(double k) {
    double mass = mass(k);
    if (mass > 0.5) {
      return logDominantMass(k);
    }
    return mass > TINY ? log(mass) : logTinyShare((int) k, (int) k);
  }

  @Override
  double atMost(double k) {
    return tails().atMost[(int) k];
  }

  @Override
  double logAtMost(double k) {
    return atMost(k) > TINY ? plainLogAtMost(k) : logTinyShare(first, (int) k);
  }

  @Override
  double above(double k) {
    return tails().above[(int) k];
  }

  @Override
  double logAbove(double k) {
    return above(k) > TINY ? plainLogAbove(k) : logTinyShare((int) k + 1, last);
  }

  private double logTinyShare(int from, int to) {
    return log(sum(from, to, 1)) + log(scale) - log(scaledTotal);
  }

  private double sum(int from, int to, double factor) {
    Sum sum = Sum.create();
    for (int k = from; k <= to; k++) {
      sum.add(weights[k] * factor);
    }
    return sum.getAsDouble();
  }

  /** Bisects the smaller tail. */
  @Override
  double guess(double below, double above) {
    Tails known = tails();
    int low = first;
    int high = last;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (below < above ? known.atMost[middle] >= below : known.above[middle] <= above) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private Tails tails() {
    Tails known = tails;
    if (known == null) {
      known = new Tails();
      tails = known;
    }
    return known;
  }

  /** Each tail summed from its own end. */
  private final class Tails {
    final double[] atMost = new double[weights.length];
    final double[] above = new double[weights.length];

    Tails() {
      Sum rising = Sum.create();
      Sum falling = Sum.create();
      for (int k = first; k < last; k++) {
        int mirrored = last - (k - first);
        atMost[k] = Math.min(1, rising.add(weights[k] * scale).getAsDouble() / scaledTotal);
        above[mirrored - 1] =
            Math.min(1, falling.add(weights[mirrored] * scale).getAsDouble() / scaledTotal);
      }
    }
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
      known = SummedMoments.of(mode, this::expectation);
      moments = known;
    }
    return known;
  }

  private double expectation(DoubleUnaryOperator f) {
    Sum sum = Sum.create();
    for (int k = first; k <= last; k++) {
      sum.addProduct(weights[k] * scale, f.applyAsDouble(k));
    }
    return sum.getAsDouble() / scaledTotal;
  }

  @Override
  public double entropy() {
    return 0 - expectation(k -> mass(k) == 0 ? 0 : logPdf(k));
  }

  @Override
  public double mode() {
    return mode;
  }

  @Override
  Object[] arguments() {
    return new Object[] {weights};
  }

  private Object readResolve() {
    return new Categorical(weights);
  }

  /** Offers this distribution as {@code categorical}. */
  @AutoService(DistributionProvider.class)
  public static final class Provider implements DistributionProvider {
    /** Called by the service loader. */
    public Provider() {}

    @Override
    public String name() {
      return "categorical";
    }

    @Override
    public String summary() {
      return "An index from 0, in proportion to the weights";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(WEIGHTS);
    }

    @Override
    public Categorical create(Parameters values) {
      return new Categorical(values.getList("weights"));
    }
  }
}
