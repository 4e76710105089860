package dev.variate.distributions.numerics.counting;

import org.apache.commons.numbers.core.Sum;

/**
 * Weights of any size as proportions of their sum.
 *
 * @param scale a power of two that brings the greatest weight near 1, so that no sum overflows
 * @param total the sum of the weights times the scale
 */
public record Proportions(double scale, double total) {
  /** For these weights, which are not negative and not all 0. */
  public static Proportions of(double[] weights) {
    double scale = Math.scalb(1.0, -Math.getExponent(weights[indexOfGreatest(weights)]));
    Sum sum = Sum.create();
    for (double weight : weights) {
      sum.add(weight * scale);
    }
    return new Proportions(scale, sum.getAsDouble());
  }

  /** The first index of the greatest weight. */
  public static int indexOfGreatest(double[] weights) {
    int best = 0;
    for (int k = 1; k < weights.length; k++) {
      best = weights[k] > weights[best] ? k : best;
    }
    return best;
  }

  /** One weight over the sum of all. */
  public double share(double weight) {
    return weight * scale / total;
  }
}
