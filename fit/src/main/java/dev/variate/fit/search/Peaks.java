package dev.variate.fit.search;

import static dev.variate.fit.search.LocalSearch.EXACT;
import static dev.variate.fit.search.LocalSearch.ROUGH;
import static dev.variate.fit.search.LocalSearch.climb;

import dev.variate.api.Observations;
import dev.variate.api.Parameter;
import dev.variate.api.Support;
import dev.variate.fit.data.SortedSample;
import dev.variate.registry.streams.NumberText;
import java.util.Optional;

/**
 * Tells a maximum from the place where a search merely stopped. Unless the objective is plainly
 * quadratic there, each parameter's profile likelihood must fall on both sides.
 */
final class Peaks {
  /** A profile that changes by less than this is level. */
  private static final double LEVEL = 1e-7;

  private static final int ATTEMPTS = 4;
  private static final int STEPS = 12;

  private Peaks() {}

  /** How a profile went one way: its highest point, and for how many steps it did not fall. */
  private record Walk(Point highest, int steps) {}

  /**
   * The maximum near a point.
   *
   * @throws IllegalArgumentException if the likelihood rises to a limit that is not in the family
   */
  static Point settle(Objective objective, Point start) {
    return settle(objective, start, ATTEMPTS);
  }

  private static Point settle(Objective objective, Point start, int attempts) {
    Point point = climb(objective, start, EXACT);
    if (isQuadratic(objective, point)) {
      return point;
    }
    for (int first : objective.continuous) {
      for (int second : objective.continuous) {
        Optional<Point> corner = atCorner(objective, point, first, second);
        if (corner.isPresent()) {
          return settle(objective.holding(first).holding(second), corner.get(), attempts);
        }
      }
    }
    for (int index : objective.continuous) {
      Optional<Point> edge = atEdge(objective, point, index);
      if (edge.isPresent()) {
        return settle(objective.holding(index), edge.get(), attempts);
      }
    }
    for (int index : objective.free) {
      Walk up = walk(objective, point, index, 1);
      Walk down = walk(objective, point, index, -1);
      Point highest = up.highest().higher(down.highest());
      boolean rises = highest.height() > point.height() + 10 * LEVEL;
      if (rises && attempts > 1) {
        return settle(objective, highest, attempts - 1);
      } else if (rises) {
        throw runsOff(objective, index, highest.values()[index] > point.values()[index]);
      } else if (up.steps() + down.steps() > 0) {
        boolean oneIsEndless = (up.steps() == STEPS) != (down.steps() == STEPS);
        throw runsOff(
            objective,
            index,
            oneIsEndless ? up.steps() == STEPS : hasRisen(objective, point, index));
      }
    }
    return point;
  }

  private static boolean isQuadratic(Objective objective, Point point) {
    return objective.free.length == 0
        || (objective.free.length == objective.continuous.length
            && Curvature.at(objective, point, Curvature.coordinates(objective))
                .filter(Curvature::isQuadratic)
                .isPresent());
  }

  /** A point as high, with the parameter on the outermost value or on a limit that it may take. */
  private static Optional<Point> atEdge(Objective objective, Point point, int index) {
    Parameter rule = objective.problem.family().parameters().get(index);
    Axis axis = objective.axes.get(index);
    double[] edges = {
      outermostValue(objective, point, index),
      rule.least() == axis.lower() ? rule.least() : Double.NaN,
      rule.greatest() == axis.upper() ? rule.greatest() : Double.NaN
    };
    for (double edge : edges) {
      Optional<Point> found =
          asHigh(objective.holding(index), objective.with(point, index, edge), point);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** The least or greatest value, if the parameter is that end of the support; else NaN. */
  private static double outermostValue(Objective objective, Point point, int index) {
    Support support = objective.problem.create(point.values()).support();
    double value = point.values()[index];
    SortedSample exact = objective.problem.sample().fine().exact();
    return value == support.lower()
        ? exact.min()
        : value == support.upper() ? exact.max() : Double.NaN;
  }

  /**
   * A point as high, with two locations on one observed value, as when a mode meets an end of the
   * support. A simplex only creeps towards such a corner.
   */
  private static Optional<Point> atCorner(Objective objective, Point point, int first, int second) {
    if (first >= second
        || !objective.axes.get(first).isLinear()
        || !objective.axes.get(second).isLinear()) {
      return Optional.empty();
    }
    double value = objective.problem.sample().fine().exact().nearest(point.values()[first]);
    Point moved = objective.with(objective.with(point, first, value), second, value);
    return asHigh(objective.holding(first).holding(second), moved, point);
  }

  /** The peak above a start, if it is no lower than the rival. A far lower start is not climbed. */
  private static Optional<Point> asHigh(Objective objective, Point start, Point rival) {
    return Optional.of(start)
        .filter(point -> point.height() > rival.height() - 1)
        .map(point -> climb(objective, point, EXACT))
        .filter(peak -> peak.height() > rival.height() - LEVEL / 100);
  }

  /** Follows the profile until it falls or clearly rises. */
  private static Walk walk(Objective objective, Point start, int index, int side) {
    Objective others = objective.holding(index);
    Axis axis = objective.axes.get(index);
    double from = start.values()[index];
    boolean doubles = axis.isLinear() || axis.whole();
    // Doubling leads away from 0 only, and cannot show a fall if even 0 fits about as well.
    if (doubles
        && (side * from <= 0 || objective.with(start, index, 0).height() > start.height() - 1e-3)) {
      return new Walk(start, 0);
    }
    Point point = start;
    for (int steps = 0; steps < STEPS; steps++) {
      double value = point.values()[index];
      double next = doubles ? 2 * value : axis.move(value, side * Math.min(4.0, steps + 1));
      if (!axis.whole()
          && (next == value || !axis.holds(next) || Math.abs(next) < Double.MIN_NORMAL)) {
        return new Walk(point, STEPS);
      }
      Point moved = climb(others, objective.with(point, index, next), ROUGH);
      if (moved.height() > start.height() - 0.1) {
        moved = climb(others, moved, EXACT);
      }
      if (moved.height() < start.height() - LEVEL) {
        // A level stretch that ends among the data is a flat top, as a median's is, and no limit.
        Observations data = objective.problem.data();
        boolean flatTop =
            axis.isLinear()
                && value >= data.min()
                && value <= data.max()
                && moved.isFeasible()
                && moved.height() < start.height() - 1e-3;
        return new Walk(point, flatTop ? 0 : steps);
      } else if (moved.height() > start.height() + 10 * LEVEL) {
        return new Walk(moved, steps + 1);
      }
      point = moved;
    }
    return new Walk(point, STEPS);
  }

  /**
   * Whether the search raised a parameter from its starting value. This shows the way to the limit
   * where rounding cuts the walk towards it short.
   */
  private static boolean hasRisen(Objective objective, Point point, int index) {
    Objective coarse =
        new Objective(objective.problem, objective.axes, objective.problem.sample().coarse());
    return StartingValues.best(coarse, 1).stream()
        .allMatch(start -> point.values()[index] > start.values()[index]);
  }

  private static IllegalArgumentException runsOff(Objective objective, int index, boolean up) {
    Axis axis = objective.axes.get(index);
    double limit = up ? axis.upper() : axis.lower();
    String course =
        Math.abs(limit) < 0x1p53
            ? " nears " + NumberText.of(limit)
            : up ? " grows without limit" : " falls without limit";
    return objective.problem.noMaximum(
        "it keeps rising as " + objective.problem.name(index) + course);
  }
}
