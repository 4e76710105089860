package dev.variate.fit.search;

import static dev.variate.fit.search.LocalSearch.ROUGH;
import static dev.variate.fit.search.LocalSearch.climb;

import dev.variate.fit.data.Likelihood;
import dev.variate.fit.data.SortedSample;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Scans the profile likelihood of one parameter, where it is known to have several peaks. */
public final class ProfileSearch {
  private static final int GRID = 96;

  private ProfileSearch() {}

  /** The highest peak with the parameter strictly between the ends of a rising grid. */
  public static Optional<double[]> highestPeak(FitProblem problem, int index, double[] grid) {
    List<Point> profile = profile(problem, problem.sample().coarse(), index, grid);
    List<Point> peaks = new ArrayList<>();
    for (int i = 1; i < grid.length - 1; i++) {
      double height = profile.get(i).height();
      if (height > profile.get(i - 1).height() && height >= profile.get(i + 1).height()) {
        List<Axis> axes = new ArrayList<>(Objective.axes(problem));
        // Two cells each way, so that a peak in this one lies well inside.
        axes.set(
            index,
            new Axis(grid[Math.max(0, i - 2)], grid[Math.min(grid.length - 1, i + 2)], false));
        Objective fine = new Objective(problem, axes, problem.sample().fine());
        settled(fine, profile.get(i)).ifPresent(peaks::add);
      }
    }
    return peaks.stream().min(Point.HIGHEST_FIRST).map(Point::values);
  }

  private static Optional<Point> settled(Objective objective, Point start) {
    try {
      return Optional.of(Peaks.settle(objective, objective.at(start.values())))
          .filter(Point::isFeasible);
    } catch (IllegalArgumentException noPeak) {
      return Optional.empty();
    }
  }

  /** The best of the observed values, for a parameter whose estimate is always one of them. */
  public static double bestObservedValue(FitProblem problem, int index) {
    SortedSample values = problem.sample().full().exact();
    int from = 0;
    int to = values.size() - 1;
    while (true) {
      int first = from;
      int last = to;
      int stride = (to - from) / GRID + 1;
      double[] grid =
          IntStream.rangeClosed(0, (to - from + stride - 1) / stride)
              .mapToDouble(i -> values.value(Math.min(last, first + i * stride)))
              .toArray();
      Point best =
          profile(problem, problem.sample().fine(), index, grid).stream()
              .min(Point.HIGHEST_FIRST)
              .orElseThrow();
      if (stride == 1) {
        return best.values()[index];
      }
      int centre = values.floorIndex(best.values()[index]);
      from = Math.max(0, centre - GRID / 8 * stride);
      to = Math.min(values.size() - 1, centre + GRID / 8 * stride);
    }
  }

  private static List<Point> profile(
      FitProblem problem, Likelihood likelihood, int index, double[] grid) {
    List<Point> profile = new ArrayList<>();
    Point previous = new Point(new double[problem.size()], Double.NEGATIVE_INFINITY);
    for (double value : grid) {
      FitProblem held = problem.fixing(index, value);
      Objective objective = new Objective(held, Objective.axes(problem), likelihood);
      Point start = objective.with(previous, index, value);
      if (!previous.isFeasible() || !(start.height() > previous.height() - 100)) {
        start = StartingValues.best(objective, 1).stream().reduce(start, Point::higher);
      }
      previous = climb(objective, start, ROUGH);
      profile.add(previous);
    }
    return profile;
  }
}
