package dev.variate.fit.estimators;

import static dev.variate.fit.estimators.Requirements.atLeast;
import static dev.variate.fit.estimators.Requirements.atMost;
import static dev.variate.fit.estimators.Requirements.leastExact;
import static dev.variate.fit.estimators.Requirements.positive;
import static dev.variate.fit.estimators.Requirements.spread;
import static org.hipparchus.util.FastMath.log;

import dev.variate.api.Observations;
import dev.variate.fit.data.Sample;
import dev.variate.fit.search.FitProblem;

/** The continuous families whose estimates are formulas. Each honours any fixed parameter. */
final class ClosedFormEstimators {
  private ClosedFormEstimators() {}

  static double[] normal(FitProblem problem) {
    Observations data = problem.data();
    double mu = problem.fixedOr(0, problem.sample().mean());
    double sigma = problem.sample().rootMeanSquare(i -> data.value(i) - mu);
    return problem.complete(mu, spread(problem, 1, sigma));
  }

  static double[] lognormal(FitProblem problem) {
    positive(problem);
    double reference = problem.data().max();
    double[] logs = LogRatios.of(problem.data(), reference);
    double mean = problem.sample().mean(i -> logs[i]);
    double centre = problem.isFixed(0) ? problem.fixedOr(0, 0) - log(reference) : mean;
    double sigma = problem.sample().rootMeanSquare(i -> logs[i] - centre);
    return problem.complete(log(reference) + mean, spread(problem, 1, sigma));
  }

  static double[] laplace(FitProblem problem) {
    Sample sample = problem.sample();
    double mu = problem.fixedOr(0, sample.full().exact().quantile(0.5));
    double b = sample.mean(i -> Math.abs(sample.data().value(i) - mu));
    return problem.complete(mu, spread(problem, 1, b));
  }

  static double[] wald(FitProblem problem) {
    positive(problem);
    Observations data = problem.data();
    double mu = problem.fixedOr(0, problem.sample().mean());
    double dispersion =
        problem
            .sample()
            .mean(i -> (data.value(i) - mu) / mu * ((data.value(i) - mu) / data.value(i)));
    return problem.complete(mu, mu / spread(problem, 1, dispersion));
  }

  /** Also for censored values. */
  static double[] exponential(FitProblem problem) {
    atLeast(problem, 0);
    double exposure = problem.sample().mean(i -> Math.max(0, problem.data().value(i)));
    return problem.complete(problem.sample().exactShare() / spread(problem, 0, exposure));
  }

  /** Also for censored values. */
  static double[] rayleigh(FitProblem problem) {
    positive(problem);
    return scaleOfChi(problem, 2 * problem.sample().exactShare());
  }

  static double[] halfNormal(FitProblem problem) {
    atLeast(problem, 0);
    return scaleOfChi(problem, 1);
  }

  static double[] maxwell(FitProblem problem) {
    positive(problem);
    return scaleOfChi(problem, 3);
  }

  private static double[] scaleOfChi(FitProblem problem, double degrees) {
    double size = problem.sample().rootMeanSquare(i -> Math.max(0, problem.data().value(i)));
    return problem.complete(spread(problem, 0, size) / Math.sqrt(degrees));
  }

  /** Also for censored values. */
  static double[] pareto(FitProblem problem) {
    positive(problem);
    double beta = problem.fixedOr(1, leastExact(problem));
    atLeast(problem, beta);
    double[] logs = LogRatios.of(problem.data(), beta);
    double exposure = problem.sample().mean(i -> Math.max(0, logs[i]));
    return problem.complete(problem.sample().exactShare() / spread(problem, 0, exposure), beta);
  }

  static double[] uniform(FitProblem problem) {
    double[] limits = limits(problem);
    spread(problem, problem.isFixed(0) ? 1 : 0, limits[1] - limits[0]);
    return limits;
  }

  static double[] logUniform(FitProblem problem) {
    positive(problem);
    return uniform(problem);
  }

  /** The narrowest limits that hold the data. */
  static double[] limits(FitProblem problem) {
    double[] limits = problem.complete(problem.data().min(), problem.data().max());
    atLeast(problem, limits[0]);
    atMost(problem, limits[1]);
    return limits;
  }
}
