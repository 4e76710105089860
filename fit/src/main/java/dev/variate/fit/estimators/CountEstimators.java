package dev.variate.fit.estimators;

import static dev.variate.fit.estimators.Requirements.atLeast;
import static dev.variate.fit.estimators.Requirements.atMost;

import dev.variate.fit.search.FitProblem;
import dev.variate.fit.search.GlobalSearch;
import java.util.List;
import java.util.Locale;

/** The families on the integers. */
final class CountEstimators {
  private CountEstimators() {}

  static double[] poisson(FitProblem problem) {
    return problem.complete(meanCount(problem));
  }

  static double[] geometric(FitProblem problem) {
    return problem.complete(1 / (1 + meanCount(problem)));
  }

  static double[] bernoulli(FitProblem problem) {
    atMost(problem, 1);
    return problem.complete(meanCount(problem));
  }

  static double[] discreteUniform(FitProblem problem) {
    problem.requireWhole();
    return ClosedFormEstimators.limits(problem);
  }

  /** The estimate of n is finite if the variance is below the mean (DeRiggi 1983). */
  static double[] binomial(FitProblem problem) {
    double mean = meanCount(problem);
    if (problem.isFixed(0)) {
      double n = problem.fixedOr(0, 0);
      atMost(problem, n);
      return problem.complete(n, n == 0 ? 0 : mean / n);
    } else if (problem.isFixed(1)) {
      return GlobalSearch.maximize(problem, List.of());
    }
    double variance = variance(problem, mean);
    if (variance >= mean) {
      throw nearsPoisson(problem, variance, "not below", mean);
    }
    double n = Math.max(problem.data().max(), Math.rint(mean / (1 - variance / mean)));
    return GlobalSearch.maximize(problem, List.of(new double[] {n, mean / n}));
  }

  /** The estimate of r is finite if the variance is above the mean (Levin and Reeds 1977). */
  static double[] negativeBinomial(FitProblem problem) {
    double mean = meanCount(problem);
    if (problem.isFixed(0)) {
      double r = problem.fixedOr(0, 0);
      return problem.complete(r, r / (r + mean));
    } else if (problem.isFixed(1)) {
      return GlobalSearch.maximize(problem, List.of());
    }
    double variance = variance(problem, mean);
    if (variance <= mean) {
      throw nearsPoisson(problem, variance, "not above", mean);
    }
    double[] moments = {mean * mean / (variance - mean), mean / variance};
    return GlobalSearch.maximize(problem, List.of(moments));
  }

  private static double meanCount(FitProblem problem) {
    problem.requireWhole();
    atLeast(problem, 0);
    return problem.sample().mean();
  }

  private static double variance(FitProblem problem, double mean) {
    return problem
        .sample()
        .mean(i -> (problem.data().value(i) - mean) * (problem.data().value(i) - mean));
  }

  private static IllegalArgumentException nearsPoisson(
      FitProblem problem, double variance, String relation, double mean) {
    return problem.noMaximum(
        String.format(
            Locale.ROOT,
            "the variance, %.4g, is %s the mean, %.4g, so poisson fits better than any member",
            variance,
            relation,
            mean));
  }
}
