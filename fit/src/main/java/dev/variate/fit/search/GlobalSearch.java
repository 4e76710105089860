package dev.variate.fit.search;

import static dev.variate.fit.search.LocalSearch.ROUGH;
import static dev.variate.fit.search.LocalSearch.climb;

import java.util.ArrayList;
import java.util.List;

/** The highest of the peaks that several starting values lead to. */
public final class GlobalSearch {
  /** Once this many starts have all reached the same height, no more are tried. */
  private static final int AGREEING = 4;

  private GlobalSearch() {}

  /**
   * The values of all parameters at the maximum.
   *
   * @param hints further starting values
   * @throws IllegalArgumentException with the reason, if there is no maximum
   */
  public static double[] maximize(FitProblem problem, List<double[]> hints) {
    List<Axis> axes = Objective.axes(problem);
    Objective coarse = new Objective(problem, axes, problem.sample().coarse());
    Objective fine = new Objective(problem, axes, problem.sample().fine());
    Supports.check(coarse);
    List<Point> starts = new ArrayList<>();
    hints.stream().map(problem::complete).map(coarse::at).forEach(starts::add);
    int free = coarse.free.length;
    starts.addAll(StartingValues.best(coarse, Math.max(6, 2 + free * free)));
    List<Point> peaks = new ArrayList<>();
    for (Point start : starts) {
      Point peak = fine.at(climb(coarse, start, ROUGH).values());
      if (peak.isFeasible()) {
        peaks.add(peak);
        peaks.sort(Point.HIGHEST_FIRST);
      }
      if (peaks.size() >= AGREEING
          && peaks.get(0).height() - peaks.get(peaks.size() - 1).height() < 10 * ROUGH) {
        break;
      }
    }
    if (peaks.isEmpty()) {
      throw impossible(problem);
    }
    // Near a pole the likelihood is unbounded for any data, so the estimate is the best other peak.
    for (Point peak : peaks) {
      if (!Poles.hasMovingPole(fine, peak)) {
        Point best = Peaks.settle(fine, peak);
        if (!Poles.hasMovingPole(fine, best)) {
          return best.values();
        }
      }
    }
    throw problem.noMaximum("it grows without limit as an end of the support nears a value");
  }

  /** As {@link #maximize} from one start alone, for a costly density with a single peak. */
  public static double[] maximizeFrom(FitProblem problem, double... start) {
    Objective fine = new Objective(problem, Objective.axes(problem), problem.sample().fine());
    Point point = fine.at(problem.complete(start));
    return point.isFeasible() ? Peaks.settle(fine, point).values() : maximize(problem, List.of());
  }

  /** Refuses the data unless each value is possible under the distribution with these values. */
  public static void checkPossible(FitProblem problem, double[] values) {
    Objective fine = new Objective(problem, Objective.axes(problem), problem.sample().fine());
    if (!fine.at(values).isFeasible()) {
      Supports.check(fine);
      throw impossible(problem);
    }
  }

  static IllegalArgumentException impossible(FitProblem problem) {
    return new IllegalArgumentException(
        problem.free().length < problem.size()
            ? "the fixed parameters make some of the values impossible"
            : "no parameters were found that make all the values possible");
  }
}
