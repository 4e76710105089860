package dev.variate.distributions.spelling;

import dev.variate.api.Distribution;
import dev.variate.api.Spelling.Percentile;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A location and a spread that a member of a family must have: its mean and standard deviation, or
 * a percentile and the distance from there to a higher one.
 *
 * @param what those statistics in words
 * @param highest the greatest given value that must lie inside the support
 */
record TargetStatistics(
    String what,
    double highest,
    double location,
    ToDoubleFunction<Distribution> locationOf,
    double spread,
    ToDoubleFunction<Distribution> spreadOf) {

  static TargetStatistics ofMoments(double mean, double sd) {
    return new TargetStatistics(
        "this mean and sd", mean, mean, Distribution::mean, sd, Distribution::standardDeviation);
  }

  static TargetStatistics ofPercentiles(List<Percentile> percentiles) {
    Percentile low = percentiles.get(0);
    Percentile high = percentiles.get(1);
    return new TargetStatistics(
        "these percentiles",
        high.value(),
        low.value(),
        d -> d.quantile(low.probability()),
        high.value() - low.value(),
        d -> d.quantile(high.probability()) - d.quantile(low.probability()));
  }

  /** Refuses the result of a search that ended at the edge of the family instead of at a root. */
  void check(Distribution found, double scale) {
    double locationError = Math.abs(scale * locationOf.applyAsDouble(found) - location);
    double spreadError = Math.abs(scale * spreadOf.applyAsDouble(found) - spread);
    double rounding = 1e-13 * Math.abs(location);
    if (!(locationError <= 1e-9 * Math.min(Math.abs(location), spread) + rounding
        && spreadError <= 1e-9 * spread + rounding)) {
      throw unreachable();
    }
  }

  IllegalArgumentException unreachable() {
    return new IllegalArgumentException("no member of this family has " + what);
  }
}
