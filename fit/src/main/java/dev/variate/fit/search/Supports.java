package dev.variate.fit.search;

import dev.variate.api.Distribution;
import dev.variate.api.Support;
import dev.variate.fit.data.SortedSample;
import dev.variate.registry.streams.NumberText;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** What the ends of a family's support mean for its likelihood. */
final class Supports {
  private Supports() {}

  /** Refuses data that no member of the family suits, as far as the starting values show. */
  static void check(Objective objective) {
    FitProblem problem = objective.problem;
    List<double[]> starts = StartingValues.all(objective);
    List<Distribution> members =
        starts.stream().map(objective::distribution).filter(Objects::nonNull).toList();
    if (members.isEmpty()) {
      // The family's own refusal names the condition that the fixed values break.
      members = List.of(problem.create(starts.get(0)));
    }
    SortedSample exact = problem.sample().fine().exact();
    if (members.get(0) instanceof Distribution.Discrete) {
      problem.requireWhole();
    }
    if (members.stream().allMatch(member -> Double.isNaN(member.logPdf(exact.min())))) {
      throw new IllegalArgumentException("the family has no density");
    }
    if (problem.data().hasCensoring()
        && members.stream().allMatch(member -> Double.isNaN(member.logSf(exact.min())))) {
      throw new IllegalArgumentException("the family has no cdf, which censored values need");
    }
    checkEnd(problem, members, Support::lower, exact.min(), -1);
    checkEnd(problem, members, Support::upper, exact.max(), 1);
  }

  private static void checkEnd(
      FitProblem problem,
      List<Distribution> members,
      ToDoubleFunction<Support> side,
      double extreme,
      int outward) {
    double end = side.applyAsDouble(members.get(0).support());
    if (members.stream().anyMatch(member -> side.applyAsDouble(member.support()) != end)
        || outward * extreme < outward * end) {
      return;
    }
    boolean closed =
        members.stream().anyMatch(member -> member.logPdf(end) > Double.NEGATIVE_INFINITY)
            && members.stream().noneMatch(member -> member.logPdf(end) == Double.POSITIVE_INFINITY);
    if (extreme != end || !closed) {
      String rule =
          outward < 0 ? (closed ? "at least " : "above ") : closed ? "at most " : "below ";
      throw problem.outside(rule + NumberText.of(end), extreme);
    }
  }

  /**
   * Whether the density is infinite at an end of the support that a free parameter moves. The
   * likelihood then grows without limit as that end nears a value.
   */
  static boolean hasMovingPole(Objective objective, Point point) {
    SortedSample exact = objective.problem.sample().fine().exact();
    int last = exact.size() - 1;
    return last > 0
        && (hasMovingPole(objective, point, Support::lower, exact.value(1) - exact.min())
            || hasMovingPole(
                objective, point, Support::upper, exact.value(last - 1) - exact.max()));
  }

  /** The gap leads inwards, from the outermost value to its neighbour. */
  private static boolean hasMovingPole(
      Objective objective, Point point, ToDoubleFunction<Support> side, double gap) {
    Distribution member = objective.problem.create(point.values());
    double end = side.applyAsDouble(member.support());
    double step = Math.copySign(Math.max(1e-9 * Math.abs(gap), 4 * Math.ulp(end)), gap);
    boolean pole =
        member.logPdf(end) == Double.POSITIVE_INFINITY
            || member.logPdf(end + step) > member.logPdf(end + 4 * step) + 1e-3;
    return pole
        && Arrays.stream(objective.continuous)
            .anyMatch(
                index -> {
                  Axis axis = objective.axes.get(index);
                  double[] values = point.values().clone();
                  values[index] = axis.move(values[index], axis.isLinear() ? -1e6 * step : 0.1);
                  Distribution moved = objective.distribution(values);
                  return moved != null && side.applyAsDouble(moved.support()) != end;
                });
  }

  /** The extreme value that a parameter could reach, if it is an end of the support; else NaN. */
  static double reach(Objective objective, Point point, int index) {
    Support support = objective.problem.create(point.values()).support();
    double value = point.values()[index];
    SortedSample exact = objective.problem.sample().fine().exact();
    return value == support.lower()
        ? exact.min()
        : value == support.upper() ? exact.max() : Double.NaN;
  }
}
