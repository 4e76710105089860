package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;
import org.jspecify.annotations.Nullable;

/** An exponential over a rate that a second word picks, by inversion of the weights. */
public final class HyperexponentialDraw extends Draw {
  /** The greatest 63-bit choice that picks each phase; -1 if none does. */
  private final long[] limits;

  private final double[] rates;

  /** The first phase worth trying, by the top bits of a choice. Only blocks need it. */
  private volatile int @Nullable [] guide;

  private HyperexponentialDraw(long[] limits, double[] rates) {
    this.limits = limits;
    this.rates = rates;
  }

  /** The mixture with these weights, which need not sum to 1. It keeps the array of rates. */
  public static Draw of(double[] weights, double[] rates) {
    double greatest = 0;
    for (double weight : weights) {
      greatest = Math.max(greatest, weight);
    }
    double total = 0;
    for (double weight : weights) {
      total += weight / greatest;
    }
    long[] limits = new long[weights.length];
    double sum = 0;
    for (int i = 0; i < limits.length; i++) {
      sum += weights[i] / greatest;
      limits[i] = sum == total ? Long.MAX_VALUE : (long) (sum / total * 0x1p63) - 1;
    }
    return new HyperexponentialDraw(limits, rates);
  }

  @Override
  int lanes() {
    return 2;
  }

  @Override
  public double sample(long word) {
    return exponential().sample(word) / rates[phase(DerivedWords.lane(word, 1) >>> 1)];
  }

  /** The first phase whose limit is not below the choice: a binary search with no branch. */
  private int phase(long choice) {
    int first = 0;
    for (int size = limits.length; size > 1; size -= size / 2) {
      first += size / 2 & (int) ((limits[first + size / 2 - 1] - choice) >> 63);
    }
    return first;
  }

  @Override
  void block(long[] words, double[] values, int count, Scratch scratch) {
    exponential().block(words, values, count, scratch);
    long[] choices = scratch.words();
    double[] divisors = scratch.first();
    DerivedWords.lanes(words, 1, choices, count);
    ratePass(choices, divisors, count, guide());
    CombinedDraw.divide(values, divisors, count);
  }

  private void ratePass(long[] choices, double[] divisors, int count, int[] starts) {
    int shift = Long.numberOfLeadingZeros(starts.length - 1L);
    for (int i = 0; i < count; i++) {
      long choice = choices[i];
      int phase = starts[(int) (choice >>> shift)];
      divisors[i] = rates[choice >>> 1 <= limits[phase] ? phase : phase(choice >>> 1)];
    }
  }

  private int[] guide() {
    int[] starts = guide;
    if (starts == null) {
      starts = new int[128 * Integer.highestOneBit(Math.min(limits.length, 512))];
      int shift = Long.numberOfLeadingZeros(starts.length - 1L) - 1;
      for (int slot = 0; slot < starts.length; slot++) {
        starts[slot] = phase((long) slot << shift);
      }
      guide = starts;
    }
    return starts;
  }
}
