package dev.variate.fit.data;

import dev.variate.api.Observations;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Observations of positive weight, with what the fits of several families to them share. */
public final class Sample {
  private final Observations data;
  private final Lazy<Boolean> integers;
  private final Lazy<Likelihood> full;
  private final Lazy<Likelihood> fine;
  private final Lazy<Likelihood> coarse;

  /** Leaves out the observations of weight 0. */
  public Sample(Observations given) {
    Observations data = withoutZeroWeights(given);
    this.data = data;
    integers = new Lazy<>(() -> rows().allMatch(i -> data.value(i) == Math.rint(data.value(i))));
    full =
        new Lazy<>(() -> new Likelihood(SortedSample.of(data, false), SortedSample.of(data, true)));
    fine = new Lazy<>(() -> full().condense(512, allIntegers()));
    coarse = new Lazy<>(() -> fine().condense(24, allIntegers()));
  }

  private static Observations withoutZeroWeights(Observations data) {
    if (!data.hasWeights() || IntStream.range(0, data.size()).allMatch(i -> data.weight(i) > 0)) {
      return data;
    }
    int[] kept = IntStream.range(0, data.size()).filter(i -> data.weight(i) > 0).toArray();
    boolean[] censored = new boolean[kept.length];
    for (int i = 0; i < kept.length; i++) {
      censored[i] = data.isCensored(kept[i]);
    }
    return Observations.of(IntStream.of(kept).mapToDouble(data::value).toArray())
        .withWeights(IntStream.of(kept).mapToDouble(data::weight).toArray())
        .withCensoring(censored);
  }

  /** The observations, in the order given. */
  public Observations data() {
    return data;
  }

  /** Their indexes. */
  public IntStream rows() {
    return IntStream.range(0, data.size());
  }

  /** Whether all values are integers. */
  public boolean allIntegers() {
    return integers.get();
  }

  /** The exact likelihood. */
  public Likelihood full() {
    return full.get();
  }

  /** A likelihood of a few thousand terms, whose maximum is that of the exact one. */
  public Likelihood fine() {
    return fine.get();
  }

  /** A likelihood of a few hundred terms, to compare starting values with. */
  public Likelihood coarse() {
    return coarse.get();
  }

  /** The weighted mean of a function of the index. It cannot overflow. */
  public double mean(IntToDoubleFunction term) {
    // A power of two changes no digit, so the mean of integers is rounded only once.
    double unit = Math.scalb(0.5, -Math.getExponent(data.totalWeight()));
    double sum = 0;
    double lost = 0;
    for (int i = 0; i < data.size(); i++) {
      double part = data.weight(i) * unit * term.applyAsDouble(i) - lost;
      double next = sum + part;
      lost = (next - sum) - part;
      sum = next;
    }
    return sum / (data.totalWeight() * unit);
  }

  /** The weighted mean of the values. */
  public double mean() {
    return Math.max(data.min(), Math.min(data.max(), mean(data::value)));
  }

  /** The weighted root mean square of a function of the index, whose squares may overflow. */
  public double rootMeanSquare(IntToDoubleFunction term) {
    double unit = Math.scalb(1.0, Math.getExponent(mean(i -> Math.abs(term.applyAsDouble(i)))));
    double square =
        mean(
            i -> {
              double scaled = term.applyAsDouble(i) / unit;
              return scaled * scaled;
            });
    return unit * Math.sqrt(square);
  }

  /** The share of the weight that is not censored. */
  public double exactShare() {
    return data.hasCensoring() ? mean(i -> data.isCensored(i) ? 0 : 1) : 1;
  }
}
