package dev.variate.fit.search;

import static org.hipparchus.util.FastMath.log;

import dev.variate.api.SideStream;
import dev.variate.fit.data.SortedSample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Where a search may begin. A rule does not say whether its parameter is a location, a scale, a
 * rate or a shape, so each gets the statistics of the data that would suit any of those.
 */
final class StartingValues {
  private static final int MOST_COMBINATIONS = 4000;

  private final double min;
  private final double max;
  private final double median;
  private final double range;
  private final double spread;

  private StartingValues(FitProblem problem) {
    SortedSample exact = problem.sample().coarse().exact();
    min = problem.data().min();
    max = problem.data().max();
    median = exact.quantile(0.5);
    range = max > min ? max - min : max == 0 ? 1 : Math.abs(max);
    double quartiles = exact.quantile(0.75) - exact.quantile(0.25);
    spread = quartiles > 0 ? quartiles / 1.5 : range / 4;
  }

  /** All combinations of the parameters' candidates, or a fixed random choice among them. */
  static List<double[]> all(Objective objective) {
    FitProblem problem = objective.problem;
    StartingValues data = new StartingValues(problem);
    double[][] choices = new double[problem.size()][];
    double combinations = 1;
    for (int i = 0; i < choices.length; i++) {
      double usual = problem.family().parameters().get(i).defaultValue().orElse(1);
      choices[i] =
          problem.isFixed(i)
              ? new double[] {problem.fixedOr(i, usual)}
              : data.candidates(objective.axes.get(i), usual);
      // With the scale fixed, a heavy-tailed family has a peak of its location at each cluster.
      if (!problem.isFixed(i) && objective.free.length == 1 && objective.axes.get(i).isLinear()) {
        SortedSample exact = problem.sample().coarse().exact();
        choices[i] =
            DoubleStream.concat(
                    Arrays.stream(choices[i]),
                    IntStream.range(0, exact.size()).mapToDouble(exact::value))
                .toArray();
      }
      combinations *= choices[i].length;
    }
    RandomGenerator random = new SideStream(0);
    List<double[]> all = new ArrayList<>();
    for (int count = 0; count < Math.min(combinations, MOST_COMBINATIONS); count++) {
      double[] values = new double[choices.length];
      for (int i = 0, rest = count; i < values.length; rest /= choices[i++].length) {
        int index = combinations > MOST_COMBINATIONS ? random.nextInt() >>> 1 : rest;
        values[i] = choices[i][index % choices[i].length];
      }
      all.add(values);
    }
    return all;
  }

  /** The highest feasible points that lie well apart, best first. */
  static List<Point> best(Objective objective, int count) {
    List<Point> chosen = new ArrayList<>();
    all(objective).stream()
        .map(objective::at)
        .filter(Point::isFeasible)
        .sorted(Point.HIGHEST_FIRST)
        .forEachOrdered(
            point -> {
              if (chosen.size() < count
                  && chosen.stream().allMatch(other -> areApart(objective, point, other))) {
                chosen.add(point);
              }
            });
    return chosen;
  }

  private static boolean areApart(Objective objective, Point a, Point b) {
    long differences =
        Arrays.stream(objective.free).filter(i -> a.values()[i] != b.values()[i]).count();
    return 2 * differences > objective.free.length;
  }

  private double[] candidates(Axis axis, double usual) {
    double size = median == 0 ? spread : Math.abs(median);
    double ratio = size / spread;
    DoubleStream values;
    if (axis.lower() < 0) {
      values =
          DoubleStream.of(
              median,
              min - range / 16,
              max + range / 16,
              min - range,
              max + range,
              0,
              -1,
              0.25,
              usual,
              log(size),
              median - spread,
              median + spread,
              axis.whole() ? min : 0,
              axis.whole() ? max : 0);
    } else {
      values =
          DoubleStream.of(
              usual,
              0.5,
              3,
              30,
              spread,
              1 / spread,
              1.25 * range,
              1 / range,
              size,
              1 / size,
              size * size,
              ratio * ratio,
              ratio / spread,
              min - Math.min(min, range) / 16,
              max + range / 16,
              axis.whole() ? 2 * max : usual);
    }
    double width = axis.upper() - axis.lower();
    DoubleStream inside =
        axis.whole()
            ? DoubleStream.of(axis.lower() >= 0 ? axis.lower() : 0)
            : width < Double.POSITIVE_INFINITY
                ? DoubleStream.of(0.1, 0.5, 0.9).map(share -> axis.lower() + share * width)
                : DoubleStream.of(axis.lower() + 1, axis.upper() - 1);
    double[] held =
        DoubleStream.concat(values, inside)
            .map(value -> axis.whole() ? Math.ceil(value) : value)
            .filter(axis::holds)
            .distinct()
            .toArray();
    return held.length > 0 ? held : new double[] {axis.lower()};
  }
}
