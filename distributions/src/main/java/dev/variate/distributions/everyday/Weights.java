package dev.variate.distributions.everyday;

import dev.variate.api.Engine;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntSupplier;

/** Checked weights, and the choice of indexes by them. */
final class Weights {
  /** With so many cells of the guide table for each item, few searches take a second step. */
  private static final int CELLS_EACH = 16;

  /** Beyond this many items, a smaller table gains more in the cache than it loses in steps. */
  private static final int MANY = 1024;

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

  /** One index, by a search of the running sums. */
  int pick(Engine engine) {
    double[] sums = sums();
    return firstAbove(sums, 0, engine.nextDouble(0, sums[sums.length - 1]));
  }

  /** The indexes of {@link #pick}, by a search that begins near its end (Chen and Asau 1974). */
  IntSupplier picker(Engine engine) {
    double[] sums = sums();
    double total = sums[sums.length - 1];
    int cells = Math.max(sums.length, CELLS_EACH * Math.min(sums.length, MANY));
    double scale = (cells - 1) / total;
    int[] starts = new int[cells];
    for (int i = 0, cell = 0; i < sums.length; i++) {
      // Rounding keeps the order, so a sum above a target lies in no earlier cell than that.
      while (cell <= (int) (sums[i] * scale)) {
        starts[cell++] = i;
      }
    }
    return () -> {
      double target = engine.nextDouble(0, total);
      return firstAbove(sums, starts[(int) (target * scale)], target);
    };
  }

  private double[] sums() {
    double[] sums = new double[weights.length];
    double sum = 0;
    for (int i = 0; i < sums.length; i++) {
      sum += weights[i] / greatest; // Huge weights cannot overflow, nor tiny ones underflow.
      sums[i] = sum;
    }
    return sums;
  }

  /** A zero weight repeats the sum before it, so it is never the first above anything. */
  private static int firstAbove(double[] sums, int start, double target) {
    int index = start;
    while (sums[index] <= target) {
      index++;
    }
    return index;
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
