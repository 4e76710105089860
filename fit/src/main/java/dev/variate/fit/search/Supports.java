package dev.variate.fit.search;

import dev.variate.api.Distribution;
import dev.variate.api.Support;
import dev.variate.fit.data.SortedSample;
import dev.variate.registry.streams.NumberText;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** Finds why a family cannot give the data: its support, its kind, or a missing function. */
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
      problem.requireIntegers();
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
}
