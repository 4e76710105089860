package dev.variate.distributions.everyday;

import dev.variate.api.Engine;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntSupplier;

/** Checked weights, and the choice of indexes by them. */
final class Weights {
  private final double[] weights;
  private final double greatest;
  private final int positive;

  Weights(double[] weights, int items) {
    if (items == 0) {
      throw new IllegalArgumentException("items must not be empty");
    }
    if (weights.length != items) {
      throw new IllegalArgumentException(
          "weights must be as many as the items (" + items + "), but are " + weights.length);
    }
    double max = 0;
    int count = 0;
    for (int i = 0; i < items; i++) {
      if (!(weights[i] >= 0 && weights[i] < Double.POSITIVE_INFINITY)) {
        throw new IllegalArgumentException(
            "weights[" + i + "] must be finite and 0 or more, but is " + weights[i]);
      }
      max = Math.max(max, weights[i]);
      count += weights[i] > 0 ? 1 : 0;
    }
    if (count == 0) {
      throw new IllegalArgumentException("weights must not all be 0");
    }
    this.weights = weights;
    this.greatest = max;
    this.positive = count;
  }

  /** Indexes with replacement, by a search of the running sums. */
  IntSupplier picker(Engine engine) {
    double[] sums = new double[weights.length];
    double sum = 0;
    for (int i = 0; i < sums.length; i++) {
      sum += weights[i] / greatest; // Huge weights cannot overflow, nor tiny ones underflow.
      sums[i] = sum;
    }
    double total = sum;
    return () -> firstAbove(sums, engine.nextDouble(0, total));
  }

  /** A zero weight repeats the sum before it, so it is never the first above anything. */
  private static int firstAbove(double[] sums, double target) {
    int low = 0;
    int high = sums.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sums[middle] > target) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private record Arrival(long time, int index) {}

  /**
   * K different indexes: the first to arrive when each waits an exponential time at the rate of its
   * weight (Efraimidis and Spirakis 2006).
   */
  int[] sample(Engine engine, int k) {
    Ranges.checkAvailable(k, positive, "positive weights");
    PriorityQueue<Arrival> latestFirst =
        new PriorityQueue<>(
            Comparator.comparingLong(Arrival::time).thenComparingInt(Arrival::index).reversed());
    for (int i = 0; k > 0 && i < weights.length; i++) {
      double wait = engine.nextExponential();
      if (weights[i] == 0) {
        continue;
      }
      long time = orderOfQuotient(Math.max(wait, 0x1p-64), weights[i]);
      if (latestFirst.size() == k && time < latestFirst.element().time()) {
        latestFirst.remove();
      }
      if (latestFirst.size() < k) {
        latestFirst.add(new Arrival(time, i));
      }
    }
    int[] indexes = new int[k];
    for (int i = k - 1; i >= 0; i--) {
      indexes[i] = latestFirst.remove().index();
    }
    return indexes;
  }

  /**
   * A number that sorts as {@code wait / weight} does: the bits of that double, but with the
   * exponent extended into the sign bit, so that no weight makes it overflow.
   */
  private static long orderOfQuotient(double wait, double weight) {
    int exponent = Math.getExponent(weight);
    long bits = Double.doubleToLongBits(wait / Math.scalb(weight, -exponent));
    return bits - ((long) (exponent + Double.MAX_EXPONENT) << 52);
  }
}
