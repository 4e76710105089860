package dev.variate.distributions.profiles.method;

import static dev.variate.distributions.profiles.method.Refusals.require;
import static dev.variate.distributions.profiles.method.Refusals.requirePositive;

import java.util.Arrays;

/** Running sums of weights, and the search in them that draws an index by inversion. */
public final class Cumulative {
  private Cumulative() {}

  /** The running sums, added from the first weight on. */
  public static double[] sums(double[] weights) {
    double[] sums = new double[weights.length];
    double sum = 0;
    for (int i = 0; i < sums.length; i++) {
      sum += weights[i];
      sums[i] = sum;
    }
    return sums;
  }

  /** The plain sum of weights that are at least 0. It must be finite and above 0. */
  public static double total(String name, double[] weights) {
    double total = 0;
    for (double weight : weights) {
      require(weight >= 0, name, "at least 0 throughout", weight);
      total += weight;
    }
    return requirePositive("the total of " + name, total);
  }

  /** The weights, each divided by their {@link #total}. */
  public static double[] normalized(String name, double[] weights) {
    double total = total(name, weights);
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }

  /** The first index whose sum is above the bound, or the last index if none is. */
  public static int firstAbove(double[] sums, double bound) {
    int low = 0;
    int high = sums.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sums[middle] > bound) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
