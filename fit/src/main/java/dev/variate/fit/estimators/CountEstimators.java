package dev.variate.fit.estimators;

import static dev.variate.fit.estimators.GammaEstimators.digammaGap;
import static dev.variate.fit.estimators.Requirements.atLeast;
import static dev.variate.fit.estimators.Requirements.atMost;
import static org.hipparchus.util.FastMath.exp;
import static org.hipparchus.util.FastMath.log;
import static org.hipparchus.util.FastMath.log1p;

import dev.variate.fit.data.SortedSample;
import dev.variate.fit.search.FitProblem;
import dev.variate.fit.search.GlobalSearch;
import java.util.List;
import java.util.Locale;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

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
    problem.requireIntegers();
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
    SortedSample counts = problem.sample().fine().exact();
    UnivariateFunction score = r -> counts.sum(x -> negativeBinomialScore(x, r, mean));
    // The score falls through 0 once. The bracket widens from the estimate by moments.
    double moments = mean / (variance - mean) * mean;
    for (double factor = 2; factor < 1e30; factor *= factor) {
      if (score.value(moments / factor) > 0 && score.value(moments * factor) < 0) {
        double reach = log(factor);
        double r =
            moments
                * exp(
                    new BrentSolver(0, 1e-14, 0)
                        .solve(500, t -> score.value(moments * exp(t)), -reach, reach));
        return problem.complete(r, r / (r + mean));
      }
    }
    // Rounding hides the score's sign where the variance is barely above the mean.
    return GlobalSearch.maximize(problem, List.of(new double[] {moments, mean / variance}));
  }

  /**
   * One value's term of the profile likelihood's derivative, ψ(x + r) - ψ(r) - log(1 + mean / r).
   * Its linear part, whose sum is 0, is left out so that the terms do not cancel at a large r.
   */
  private static double negativeBinomialScore(double x, double r, double mean) {
    double linear = (x - mean) / (r + mean);
    double logRatio = linear > -0.5 ? log1p(linear) : log((r + x) / (r + mean));
    return logRatio - linear + (digammaGap(r) - digammaGap(r + x));
  }

  private static double meanCount(FitProblem problem) {
    problem.requireIntegers();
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
