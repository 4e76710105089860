package dev.variate.cli.fitting;

import dev.variate.api.Observations;
import dev.variate.registry.cli.CliSupport;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Named columns of one length, with NaN where a value is missing, and the rows' weights and flags.
 */
public final class DataColumns {
  private final List<String> names;
  private final List<double[]> values;
  private final double @Nullable [] weights;
  private final double @Nullable [] censored;

  /** Keeps the arrays. */
  public DataColumns(
      List<String> names,
      List<double[]> values,
      double @Nullable [] weights,
      double @Nullable [] censored) {
    this.names = List.copyOf(names);
    this.values = List.copyOf(values);
    this.weights = weights;
    this.censored = censored;
  }

  /** The columns' names. */
  public List<String> names() {
    return names;
  }

  /** The number of rows. */
  public int rows() {
    return values.get(0).length;
  }

  /** The number of a column's values that are there. */
  public int present(int column) {
    return shared(column, column);
  }

  /** The number of rows in which both columns have a value. */
  int shared(int column, int other) {
    int count = 0;
    for (int row = 0; row < rows(); row++) {
      count += isComplete(row, column, other) ? 1 : 0;
    }
    return count;
  }

  /** A column's values. */
  public Observations observations(int column) {
    return observations(column, column);
  }

  /** A column's values in the rows where another has one too. */
  Observations observations(int column, int other) {
    int size = shared(column, other);
    if (size == 0) {
      throw new IllegalArgumentException(
          "the column " + CliSupport.quote(names.get(column)) + " holds no number");
    }
    Observations data = Observations.of(select(values.get(column), column, other, size));
    if (weights != null) {
      data = data.withWeights(select(weights, column, other, size));
    }
    if (censored != null) {
      double[] numbers = select(censored, column, other, size);
      boolean[] flags = new boolean[size];
      for (int i = 0; i < size; i++) {
        flags[i] = numbers[i] == 1;
      }
      data = data.withCensoring(flags);
    }
    return data;
  }

  private double[] select(double[] all, int column, int other, int size) {
    if (size == all.length) {
      return all;
    }
    double[] kept = new double[size];
    for (int row = 0, next = 0; next < size; row++) {
      if (isComplete(row, column, other)) {
        kept[next++] = all[row];
      }
    }
    return kept;
  }

  private boolean isComplete(int row, int column, int other) {
    return !Double.isNaN(values.get(column)[row]) && !Double.isNaN(values.get(other)[row]);
  }
}
