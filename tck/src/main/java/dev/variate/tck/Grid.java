package dev.variate.tck;

import dev.variate.api.Distribution;
import dev.variate.api.MixedDistribution;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Where a distribution is probed, and how far rounding may move a value there. */
final class Grid {
  /** How many units in the last place a computed value may be off. */
  private static final int ULPS = 16;

  /** Tail probabilities in rising order: steps of 1/64, and below those powers of two. */
  static final double[] TAILS =
      DoubleStream.concat(
              IntStream.of(40, 30, 24, 20, 18, 16, 14, 13, 12, 11, 10, 9, 8, 7)
                  .mapToDouble(k -> Math.scalb(1.0, -k)),
              IntStream.rangeClosed(1, 32).mapToDouble(i -> i / 64.0))
          .toArray();

  private Grid() {}

  static boolean hasCdf(Distribution d) {
    return !Double.isNaN(d.cdf(typical(d))) || !Double.isNaN(d.cdf(1));
  }

  static void assumeCdf(Distribution d) {
    Verdict.assume(hasCdf(d), "it has no cdf");
  }

  static boolean hasDensity(Distribution d) {
    return !Double.isNaN(d.pdf(typical(d))) || !Double.isNaN(d.pdf(1));
  }

  private static double typical(Distribution d) {
    return d.sampler().sample(0x3c6ef372fe94f82bL);
  }

  /** Distinct finite points in order, that cut the mass into cells and reach into both tails. */
  static double[] edges(Distribution d) {
    return Arrays.stream(TAILS)
        .flatMap(p -> DoubleStream.of(d.quantile(p), d.isf(p)))
        .filter(x -> !Double.isNaN(x))
        .flatMap(x -> isAtom(d, x) ? DoubleStream.of(previous(d, x), x) : DoubleStream.of(x))
        .map(x -> Math.min(Math.max(x, -Double.MAX_VALUE), Double.MAX_VALUE) + 0.0)
        .sorted()
        .distinct()
        .toArray();
  }

  /** The edges, and the points where formulas tend to break. */
  static double[] points(Distribution d) {
    double lower = d.support().lower();
    double upper = d.support().upper();
    DoubleStream sizes =
        DoubleStream.of(
            0,
            Double.MIN_VALUE,
            1e-300,
            0.5,
            1,
            1e19,
            1e300,
            Double.MAX_VALUE,
            Double.POSITIVE_INFINITY);
    return DoubleStream.concat(
            DoubleStream.concat(
                Arrays.stream(edges(d)), sizes.flatMap(x -> DoubleStream.of(-x, x))),
            DoubleStream.of(lower - 1, lower, lower + 0.5, upper - 0.5, upper, upper + 1))
        .sorted()
        .distinct()
        .toArray();
  }

  static boolean isWhole(Distribution d) {
    return d instanceof Distribution.Discrete;
  }

  /** Whether x may have a probability of its own. */
  static boolean isAtom(Distribution d, double x) {
    return isWhole(d) || (d instanceof MixedDistribution mixed && mixed.mass(x) > 0);
  }

  /** The greatest value that can come before x. */
  static double previous(Distribution d, double x) {
    return isWhole(d) ? x - 1 : Math.nextDown(x);
  }

  /** The least point that may have been rounded to x. Atoms are exact, and stop the blur. */
  static double under(Distribution d, double x) {
    double least = -blur(d, -x);
    if (d instanceof MixedDistribution mixed) {
      for (int i = 0; i < 4 * ULPS && least < x && mixed.nextAtom(least) <= x; i++) {
        least = mixed.nextAtom(least);
      }
    }
    return least;
  }

  /** The greatest point that may have been rounded to x. */
  static double over(Distribution d, double x) {
    return d instanceof MixedDistribution mixed && mixed.nextAtom(x) < Double.POSITIVE_INFINITY
        ? Math.min(blur(d, x), Math.nextDown(mixed.nextAtom(x)))
        : blur(d, x);
  }

  /** Subnormal numbers count as one blur. */
  private static double blur(Distribution d, double x) {
    if (x == Double.POSITIVE_INFINITY || (isWhole(d) && Math.abs(x) <= 0x1p53)) {
      return x;
    }
    double finite = Math.max(x, -Double.MAX_VALUE);
    return finite + Math.max(ULPS * Math.ulp(finite), 2 * Double.MIN_NORMAL);
  }
}
