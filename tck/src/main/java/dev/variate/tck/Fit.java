package dev.variate.tck;

import static dev.variate.tck.Verdict.require;

import dev.variate.api.Distribution;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Goodness of fit against the cdf: the count below each edge, far tails included; the count in each
 * cell; and chi-square over all.
 *
 * <p>Rounding moves values across an edge, and piles them up at 0, 1 or Infinity. So an edge has a
 * range of probabilities, from just under it to just over it, and any of them will do.
 */
final class Fit {
  static final int VALUES = 1 << 20;

  /** The error of a cdf that is no fault; {@code 1 - cdf} alone has about 1e-16. */
  private static final double CDF_ERROR = 1e-14;

  /** Cells are joined until they expect this many, for chi-square to hold in its own far tail. */
  private static final double LEAST_EXPECTED = 1000;

  private final double[] edges;
  private final double[] least;
  private final double[] most;
  private final long[] upTo;

  private Fit(Distribution d, Consumer<double[]> source) {
    double[] finite = Grid.edges(d);
    require(finite.length > 0, "every quantile is NaN");
    edges = Arrays.copyOf(finite, finite.length + 1);
    edges[finite.length] = Double.POSITIVE_INFINITY;
    least = Arrays.stream(edges).map(x -> cdf(d, Grid.under(d, x)) - CDF_ERROR).toArray();
    most = Arrays.stream(edges).map(x -> cdf(d, Grid.over(d, x)) + CDF_ERROR).toArray();
    least[finite.length] = 1;
    upTo = new long[edges.length];
    double[] block = new double[4096];
    for (int drawn = 0; drawn < VALUES; drawn += block.length) {
      require(!Thread.currentThread().isInterrupted(), "was interrupted");
      source.accept(block);
      for (double value : block) {
        upTo[cell(value)]++;
      }
    }
    Arrays.parallelPrefix(upTo, Long::sum);
  }

  /** Requires that the values which the source puts into arrays fit the distribution. */
  static void check(Distribution d, Consumer<double[]> source) {
    Grid.assumeCdf(d);
    Fit fit = new Fit(d, source);
    fit.checkCounts();
    fit.checkChiSquare();
  }

  private static double cdf(Distribution d, double x) {
    return Double.isInfinite(x) ? (x > 0 ? 1 : 0) : d.cdf(x);
  }

  /** The index of the first edge at or above the value. */
  private int cell(double value) {
    int first = 0;
    for (int size = edges.length; size > 1; size -= size / 2) {
      first += edges[first + size / 2 - 1] < value ? size / 2 : 0;
    }
    return first;
  }

  private void checkCounts() {
    for (int i = 0; i < edges.length; i++) {
      requireCount(upTo[i], least[i], most[i], "at or below " + edges[i]);
      if (i > 0) {
        requireCount(
            upTo[i] - upTo[i - 1],
            least[i] - most[i - 1],
            most[i] - least[i - 1],
            "between " + edges[i - 1] + " and " + edges[i]);
      }
    }
  }

  private static void requireCount(long count, double least, double most, String where) {
    require(
        Counts.isPlausible(count, VALUES, least, most),
        count + " of " + VALUES + " values lie " + where,
        ", where the cdf expects " + (float) (VALUES * (least + most) / 2));
  }

  private void checkChiSquare() {
    double statistic = 0;
    int cells = 0;
    double passed = 0;
    long counted = 0;
    for (int i = 0; i < edges.length; i++) {
      double expected = (most[i] - passed) * VALUES;
      boolean sharp = (most[i] - least[i]) * VALUES < 1;
      boolean leavesEnough = (1 - most[i]) * VALUES >= LEAST_EXPECTED || i == edges.length - 1;
      if (sharp && leavesEnough && expected >= LEAST_EXPECTED) {
        double excess = (double) (upTo[i] - counted) - expected;
        statistic += excess * excess / expected;
        cells++;
        passed = most[i];
        counted = upTo[i];
      }
    }
    require(
        statistic <= Counts.chiSquareLimit(cells),
        "chi-square is " + Math.round(statistic) + " over " + cells + " cells");
  }
}
