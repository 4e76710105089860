package dev.variate.fit.estimators;

import static org.hipparchus.util.FastMath.exp;
import static org.hipparchus.util.FastMath.log;

import dev.variate.api.Observations;
import dev.variate.fit.data.Sample;
import dev.variate.fit.search.FitProblem;
import dev.variate.fit.search.GlobalSearch;
import dev.variate.fit.search.ProfileSearch;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** The families of maxima, minima and excesses. */
final class ExtremeValueEstimators {
  private static final int XI = 2;

  /**
   * Below -1 the likelihood is unbounded (Smith 1985), and so it is at a large xi, where the scale
   * can shrink onto the least value.
   */
  private static final double[] XI_GRID =
      DoubleStream.concat(
              DoubleStream.of(-0.999, -0.98, -0.95, -0.85, -0.75, 3.9, 4),
              IntStream.rangeClosed(-9, 37)
                  .filter(tenths -> tenths <= 4 || tenths % 3 == 1)
                  .mapToDouble(tenths -> tenths / 10.0))
          .sorted()
          .toArray();

  private ExtremeValueEstimators() {}

  /** Also for censored values. The scale must be free. */
  static double[] weibull(FitProblem problem) {
    Requirements.positive(problem);
    double reference = problem.data().max();
    double[] logs = LogRatios.of(problem.data(), reference);
    double k = problem.isFixed(0) ? problem.fixedOr(0, 0) : shape(problem, 0, logs);
    return problem.complete(k, exp(location(problem.sample(), logs, k)) * reference);
  }

  /** A Gumbel value is the negated logarithm of a Weibull one. The location must be free. */
  static double[] gumbel(FitProblem problem) {
    Observations data = problem.data();
    double[] logs = problem.sample().rows().mapToDouble(i -> data.min() - data.value(i)).toArray();
    double beta = problem.isFixed(1) ? problem.fixedOr(1, 0) : 1 / shape(problem, 1, logs);
    return problem.complete(data.min() - location(problem.sample(), logs, 1 / beta), beta);
  }

  /**
   * Solves Σ t exp(kt) / Σ exp(kt) - 1 / k = the mean of the exact t, where each t is at most 0.
   */
  private static double shape(FitProblem problem, int index, double[] logs) {
    Observations data = problem.data();
    Sample sample = problem.sample();
    double depth = -sample.mean(i -> data.isCensored(i) ? 0 : logs[i]) / sample.exactShare();
    double unit = 1 / Requirements.spread(problem, index, depth);
    if (unit == 0 || !Double.isFinite(unit)) {
      throw new IllegalArgumentException("the values' spread is beyond the range of a double");
    }
    UnivariateFunction score =
        z -> {
          double sum = 0;
          double moment = 0;
          for (int i = 0; i < logs.length; i++) {
            double t = z * (unit * logs[i]);
            if (t > -745) {
              double term = data.weight(i) * exp(t);
              sum += term;
              moment += term * t;
            }
          }
          return moment / sum - 1 + z;
        };
    double high = 4;
    while (score.value(high) < 0) {
      high *= 4;
    }
    return unit * new BrentSolver(1e-13, 0, 0).solve(200, score, high / 4, high);
  }

  private static double location(Sample sample, double[] logs, double k) {
    return log(sample.mean(i -> exp(k * logs[i])) / sample.exactShare()) / k;
  }

  /** Also for censored values. The likelihood rises with the threshold, up to the least value. */
  static double[] generalizedPareto(FitProblem problem) {
    double mu = problem.fixedOr(0, Requirements.leastExact(problem));
    Requirements.atLeast(problem, mu);
    return gev(problem.fixing(0, mu));
  }

  /** Also for censored values. */
  static double[] gev(FitProblem problem) {
    if (problem.isFixed(XI)) {
      return GlobalSearch.maximize(problem, List.of());
    }
    return ProfileSearch.highestPeak(problem, XI, XI_GRID)
        .orElseThrow(() -> problem.noMaximum("it has no peak with xi between -1 and 4"));
  }
}
