package dev.variate.tck;

import static dev.variate.tck.Verdict.require;

import dev.variate.api.Distribution;
import dev.variate.api.Support;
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
  static final int FEWEST_VALUES = 100;

  /** The error of a cdf that is no fault; {@code 1 - cdf} alone has about 1e-16. */
  private static final double CDF_ERROR = 1e-14;

  /** Cells are joined until they expect this many, for chi-square to hold in its own far tail. */
  private static final double LEAST_EXPECTED = 1000;

  private final double[] edges;
  private final double[] least;
  private final double[] most;
  private final long[] counts;
  private final GuideTable cells;
  private int total;

  private Fit(Distribution d) {
    Grid.assumeCdf(d);
    double[] finite = Grid.edges(d);
    require(finite.length > 0, "every quantile is NaN");
    edges = Arrays.copyOf(finite, finite.length + 1);
    edges[finite.length] = Double.POSITIVE_INFINITY;
    least = Arrays.stream(edges).map(x -> cdf(d, Grid.under(d, x)) - CDF_ERROR).toArray();
    most = Arrays.stream(edges).map(x -> cdf(d, Grid.over(d, x)) + CDF_ERROR).toArray();
    least[finite.length] = 1;
    counts = new long[edges.length];
    cells = new GuideTable(finite, d.quantile(0.03), d.quantile(0.97));
  }

  /** Requires that the values which the source puts into arrays fit the distribution. */
  static void check(Distribution d, Consumer<double[]> source) {
    Fit fit = new Fit(d);
    double[] block = new double[4096];
    while (fit.total < VALUES) {
      require(!Thread.currentThread().isInterrupted(), "was interrupted");
      source.accept(block);
      fit.count(block);
    }
    fit.check();
  }

  /** Requires that each value is a possible one, and that together they fit the distribution. */
  static void checkSample(Distribution d, double[] values) {
    Support support = d.support();
    for (int i = 0; i < values.length; i++) {
      double x = values[i];
      if (!(x >= support.lower() && x <= support.upper())
          || (Grid.isWhole(d) && x != Math.rint(x))) {
        throw Verdict.broken("value ", i, " is ", x, ", which the distribution never gives");
      }
    }
    Fit fit = new Fit(d);
    fit.count(values);
    fit.check();
  }

  private void count(double[] values) {
    for (double value : values) {
      counts[cells.indexOf(value)]++;
    }
    total += values.length;
  }

  private void check() {
    long[] upTo = counts.clone();
    Arrays.parallelPrefix(upTo, Long::sum);
    checkCounts(upTo);
    checkChiSquare(upTo);
  }

  private static double cdf(Distribution d, double x) {
    return Double.isInfinite(x) ? (x > 0 ? 1 : 0) : d.cdf(x);
  }

  private void checkCounts(long[] upTo) {
    for (int i = 0; i < edges.length; i++) {
      requireCount(upTo[i], least[i], most[i], "at or below " + edges[i]);
      if (i > 0) {
        requireCount(
            counts[i],
            least[i] - most[i - 1],
            most[i] - least[i - 1],
            "between " + edges[i - 1] + " and " + edges[i]);
      }
    }
  }

  private void requireCount(long count, double least, double most, String where) {
    require(
        Counts.isPlausible(count, total, least, most),
        count + " of " + total + " values lie " + where,
        ", where the cdf expects " + (float) (total * (least + most) / 2));
  }

  private void checkChiSquare(long[] upTo) {
    double statistic = 0;
    int cells = 0;
    double passed = 0;
    long counted = 0;
    for (int i = 0; i < edges.length; i++) {
      double expected = (most[i] - passed) * total;
      boolean sharp = (most[i] - least[i]) * total < 1;
      boolean leavesEnough = (1 - most[i]) * total >= LEAST_EXPECTED || i == edges.length - 1;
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
