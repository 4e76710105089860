package dev.variate.distributions.sampling;

import java.util.Arrays;

/** An exponential over a rate that a second word picks, by inversion of the weights. */
public final class HyperexponentialDraw extends Draw {
  /** The greatest 63-bit choice that picks each phase; -1 if none does. */
  private final long[] limits;

  private final double[] rates;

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
    return exponential().sample(word) / rates[phase(Lanes.of(word, 1) >>> 1)];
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
    int[] phases = scratch.indexes();
    double[] divisors = scratch.first();
    Lanes.of(words, 1, choices, count);
    Arrays.fill(phases, 0, count, 0);
    int size = limits.length;
    for (; size > 2; size -= size / 2) {
      searchPass(choices, phases, count, limits, size / 2);
    }
    ratePass(choices, phases, divisors, count, size - 1);
    Combined.divide(values, divisors, count);
  }

  private static void searchPass(long[] choices, int[] phases, int count, long[] limits, int step) {
    for (int i = 0; i < count; i++) {
      int first = phases[i];
      phases[i] = first + (step & (int) ((limits[first + step - 1] - (choices[i] >>> 1)) >> 63));
    }
  }

  /** The search's last step, of 1 or 0. */
  private void ratePass(long[] choices, int[] phases, double[] divisors, int count, int step) {
    for (int i = 0; i < count; i++) {
      int first = phases[i];
      divisors[i] = rates[first + (step & (int) ((limits[first] - (choices[i] >>> 1)) >> 63))];
    }
  }
}
