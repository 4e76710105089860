package dev.variate.fit;

import dev.variate.api.Observations;
import dev.variate.fit.data.Sample;
import dev.variate.fit.data.SortedSample;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The data's own distribution function, to plot or to compare a fit with. It is a step function
 * that rises at each distinct value that is not censored, and is immutable. With censored values it
 * is the estimate of Kaplan and Meier (1958), and stays below 1 if the greatest value is censored.
 */
public final class EmpiricalCdf {
  final SortedSample exact;
  final double totalWeight;
  final boolean hasCensoring;

  /** Null where all steps are equal, which saves a long sample's memory. */
  private final double @Nullable [] heights;

  EmpiricalCdf(Sample sample) {
    exact = sample.full().exact();
    totalWeight = sample.data().totalWeight();
    hasCensoring = sample.data().hasCensoring();
    boolean even = !sample.data().hasWeights() && exact.size() == sample.data().size();
    heights =
        even ? null : hasCensoring ? productLimit(exact, sample.full().censored()) : shares(exact);
  }

  /** Sorts the observations. Those of weight 0 are left out. */
  public static EmpiricalCdf of(Observations data) {
    return new EmpiricalCdf(new Sample(data));
  }

  /** Without censoring, sums of counts give the product limit's heights without its rounding. */
  private static double[] shares(SortedSample exact) {
    double[] sums = new double[exact.size()];
    Arrays.setAll(sums, i -> (i == 0 ? 0 : sums[i - 1]) + exact.weight(i));
    double total = sums[sums.length - 1];
    Arrays.setAll(sums, i -> sums[i] / total);
    return sums;
  }

  private static double[] productLimit(SortedSample exact, SortedSample censored) {
    // First the hazards. The weight at risk is summed from the top, so that small sums keep their
    // digits.
    double[] heights = new double[exact.size()];
    double above = 0;
    for (int i = heights.length - 1, j = censored.size() - 1; i >= 0; i--) {
      while (j >= 0 && censored.value(j) >= exact.value(i)) {
        above += censored.weight(j--);
      }
      above += exact.weight(i);
      heights[i] = exact.weight(i) / above;
    }
    double height = 0;
    for (int i = 0; i < heights.length; i++) {
      height = heights[i] == 1 ? 1 : height + (1 - height) * heights[i];
      heights[i] = height;
    }
    return heights;
  }

  /** The number of steps. */
  public int size() {
    return exact.size();
  }

  /** Where a step lies. The values rise with the index. */
  public double value(int index) {
    return exact.value(index);
  }

  /** The probability of a value at or below this step's. */
  public double cumulative(int index) {
    return heights == null ? (Objects.checkIndex(index, size()) + 1.0) / size() : heights[index];
  }

  /** The probability of this step's value. */
  public double mass(int index) {
    return cumulative(index) - (index == 0 ? 0 : cumulative(index - 1));
  }

  /** The index of the last step at or below x, or -1. */
  public int indexAt(double x) {
    return exact.floorIndex(x);
  }

  /** The least value whose cumulative probability reaches p, or NaN if none does. */
  public double quantile(double p) {
    int found =
        heights == null
            ? (int) Math.max(0, Math.ceil(p * size()) - 1)
            : Arrays.binarySearch(heights, p);
    int index = found >= 0 ? found : -found - 1;
    return p >= 0 && index < size() ? value(index) : Double.NaN;
  }
}
