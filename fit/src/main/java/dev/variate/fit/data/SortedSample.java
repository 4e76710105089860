package dev.variate.fit.data;

import dev.variate.api.Observations;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Distinct values in rising order, each with its total weight. */
public final class SortedSample {
  private final double[] values;
  private final double @Nullable [] weights;

  SortedSample(double[] values, double @Nullable [] weights) {
    this.values = values;
    this.weights = weights;
  }

  /** Either the censored observations or the exact ones. */
  static SortedSample of(Observations data, boolean censored) {
    int size = (int) rows(data, censored).count();
    double[] values = new double[size];
    for (int i = 0, next = 0; next < size; i++) {
      if (data.isCensored(i) == censored) {
        // Adding zero makes -0.0 equal to 0.0 for the sort and the search.
        values[next++] = data.value(i) + 0.0;
      }
    }
    Arrays.sort(values);
    int distinct = size == 0 ? 0 : 1;
    for (int i = 1; i < size; i++) {
      distinct += values[i] == values[i - 1] ? 0 : 1;
    }
    if (distinct == size && !data.hasWeights()) {
      return new SortedSample(values, null);
    }
    double[] weights = new double[distinct];
    for (int i = 0, last = -1; i < size; i++) {
      if (last < 0 || values[i] != values[last]) {
        values[++last] = values[i];
      }
      weights[last] += data.hasWeights() ? 0 : 1;
    }
    double[] kept = distinct == size ? values : Arrays.copyOf(values, distinct);
    if (data.hasWeights()) {
      rows(data, censored)
          .forEach(i -> weights[Arrays.binarySearch(kept, data.value(i) + 0.0)] += data.weight(i));
    }
    return new SortedSample(kept, weights);
  }

  private static IntStream rows(Observations data, boolean censored) {
    return IntStream.range(0, data.size()).filter(i -> data.isCensored(i) == censored);
  }

  /** The number of distinct values. */
  public int size() {
    return values.length;
  }

  /** The value of this rank, from 0. */
  public double value(int index) {
    return values[index];
  }

  /** The weight of that value. */
  public double weight(int index) {
    return weights == null ? 1 : weights[index];
  }

  /** The least value. */
  public double min() {
    return values[0];
  }

  /** The greatest value. */
  public double max() {
    return values[values.length - 1];
  }

  /** The sum of the weights. */
  public double totalWeight() {
    return weights == null ? values.length : Arrays.stream(weights).sum();
  }

  /** The index of the greatest value at or below x, or -1. */
  public int floorIndex(double x) {
    int found = Arrays.binarySearch(values, x + 0.0);
    return found >= 0 ? found : -found - 2;
  }

  /** The value that is nearest to x. */
  public double nearest(double x) {
    int below = Math.max(0, floorIndex(x));
    int above = Math.min(values.length - 1, below + 1);
    return x - values[below] <= values[above] - x ? values[below] : values[above];
  }

  /** The weighted quantile; midway between two values where the weight divides exactly there. */
  public double quantile(double p) {
    double rest = p * totalWeight();
    for (int i = 0; i < values.length - 1; i++) {
      rest -= weight(i);
      if (rest <= 0) {
        return rest < 0 ? values[i] : values[i] / 2 + values[i + 1] / 2;
      }
    }
    return max();
  }

  /** A function of the values, by their indexes. It is for one thread to read in rising order. */
  public IntToDoubleFunction evaluate(DoubleUnaryOperator function) {
    return new Interpolation(this, function);
  }

  /** The weighted sum of a function of the values. */
  public double sum(DoubleUnaryOperator function) {
    IntToDoubleFunction terms = evaluate(function);
    double sum = 0;
    double lost = 0;
    for (int i = 0; i < values.length; i++) {
      // Kahan's summation, since differences of this sum give the standard errors.
      double term = weight(i) * terms.applyAsDouble(i) - lost;
      double next = sum + term;
      if (!Double.isFinite(next)) {
        return next;
      }
      lost = (next - sum) - term;
      sum = next;
    }
    return sum;
  }
}
