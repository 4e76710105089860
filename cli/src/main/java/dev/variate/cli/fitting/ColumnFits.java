package dev.variate.cli.fitting;

import java.util.List;
import java.util.Map;

/**
 * The fits to one column.
 *
 * @param size the number of values
 * @param censored how many of them are censored
 * @param totalWeight the sample size, which is the number of values unless they have weights
 * @param candidates at least one, best first
 * @param failures the reason for each family that could not be fitted
 */
public record ColumnFits(
    String name,
    int size,
    long censored,
    double totalWeight,
    List<FitSummary> candidates,
    Map<String, String> failures) {
  /** The candidate with the least AIC. */
  public FitSummary best() {
    return candidates.get(0);
  }
}
