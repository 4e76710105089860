package dev.variate.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Immutable data to fit a distribution to: finite values, each with a weight, and each either exact
 * or right-censored.
 *
 * <pre>{@code
 * Observations lives = Observations.of(310, 520, 900).withCensoring(false, false, true);
 * }</pre>
 */
public final class Observations {
  private final double[] values;
  private final double @Nullable [] weights;
  private final boolean @Nullable [] censored;
  private final double totalWeight;
  private final Support range;

  private Observations(
      double[] values,
      double @Nullable [] weights,
      boolean @Nullable [] censored,
      double totalWeight,
      Support range) {
    this.values = values;
    this.weights = weights;
    this.censored = censored;
    this.totalWeight = totalWeight;
    this.range = range;
  }

  /** Copies one or more finite values. They are exact, and each has the weight 1. */
  public static Observations of(double... values) {
    if (values.length == 0) {
      throw new IllegalArgumentException("values must hold at least one number, but is empty");
    }
    double[] copy = values.clone();
    double min = Double.MAX_VALUE;
    double max = -Double.MAX_VALUE;
    for (int i = 0; i < copy.length; i = nextOutside(copy, i + 1, min, max)) {
      if (!Double.isFinite(copy[i])) {
        throw new IllegalArgumentException(
            "values must be finite, but values[" + i + "] is " + copy[i]);
      }
      min = Math.min(min, copy[i]);
      max = Math.max(max, copy[i]);
    }
    return new Observations(copy, null, null, copy.length, new Support(min, max));
  }

  /** Few values widen the range, and this loop passes the others quickly. */
  private static int nextOutside(double[] values, int from, double min, double max) {
    for (int i = from; i < values.length; i++) {
      if (!(values[i] >= min && values[i] <= max)) {
        return i;
      }
    }
    return values.length;
  }

  /** These values with frequency weights: a weight of 3 counts as three such observations. */
  public Observations withWeights(double... weights) {
    checkLength("weights", weights.length);
    double[] copy = weights.clone();
    double total = 0;
    for (int i = 0; i < copy.length; i++) {
      if (!(copy[i] >= 0 && copy[i] <= Double.MAX_VALUE)) {
        throw new IllegalArgumentException(
            "weights must be finite and at least 0, but weights[" + i + "] is " + copy[i]);
      }
      total += copy[i];
    }
    if (total == 0 || total > Double.MAX_VALUE) {
      throw new IllegalArgumentException(
          "the sum of the weights must be finite and above 0, but is " + Parameter.text(total));
    }
    return new Observations(values, copy, censored, total, range);
  }

  /** These values with a flag each, which is true where the true value is above the one given. */
  public Observations withCensoring(boolean... censored) {
    checkLength("censored", censored.length);
    boolean any = false;
    for (boolean flag : censored) {
      any |= flag;
    }
    return new Observations(values, weights, any ? censored.clone() : null, totalWeight, range);
  }

  private void checkLength(String name, int length) {
    if (length != values.length) {
      throw new IllegalArgumentException(
          "%s must have an entry for each of the %s values, but has %s"
              .formatted(name, values.length, length));
    }
  }

  /** The number of values, whatever their weights. */
  public int size() {
    return values.length;
  }

  /** The value at this index. */
  public double value(int index) {
    return values[index];
  }

  /** The weight at this index. */
  public double weight(int index) {
    Objects.checkIndex(index, values.length);
    return weights == null ? 1 : weights[index];
  }

  /** Whether the true value at this index is above {@link #value}. */
  public boolean isCensored(int index) {
    Objects.checkIndex(index, values.length);
    return censored != null && censored[index];
  }

  /** Whether weights were given. */
  public boolean hasWeights() {
    return weights != null;
  }

  /** Whether any value is censored. */
  public boolean hasCensoring() {
    return censored != null;
  }

  /** The sum of the weights, which is the sample size. */
  public double totalWeight() {
    return totalWeight;
  }

  /** The least value, censored or not. */
  public double min() {
    return range.lower();
  }

  /** The greatest value, censored or not. */
  public double max() {
    return range.upper();
  }
}
