package dev.variate.fit.estimators;

import dev.variate.api.Observations;
import dev.variate.fit.search.FitProblem;
import dev.variate.registry.streams.NumberText;

/** What the estimators ask of the data, and the reasons that they give otherwise. */
final class Requirements {
  private Requirements() {}

  /** The least value that is not censored. */
  static double leastExact(FitProblem problem) {
    Observations data = problem.data();
    return data.hasCensoring() ? problem.sample().full().exact().min() : data.min();
  }

  static void positive(FitProblem problem) {
    if (leastExact(problem) <= 0) {
      throw problem.outside("above 0", leastExact(problem));
    }
  }

  static void atLeast(FitProblem problem, double limit) {
    if (leastExact(problem) < limit) {
      throw problem.outside("at least " + NumberText.of(limit), leastExact(problem));
    }
  }

  static void atMost(FitProblem problem, double limit) {
    if (problem.data().max() > limit) {
      throw problem.outside("at most " + NumberText.of(limit), problem.data().max());
    }
  }

  /** Returns a measure of spread, unless it is 0 and the parameter that depends on it is free. */
  static double spread(FitProblem problem, int index, double spread) {
    if (spread == 0 && !problem.isFixed(index)) {
      throw problem.noMaximum(
          problem.data().hasCensoring()
              ? "the exact values are all equal, and no censored one is above them"
              : "the values are all equal");
    }
    return spread;
  }
}
