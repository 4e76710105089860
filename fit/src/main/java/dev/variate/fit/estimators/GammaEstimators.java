package dev.variate.fit.estimators;

import static org.hipparchus.util.FastMath.exp;
import static org.hipparchus.util.FastMath.expm1;
import static org.hipparchus.util.FastMath.log;
import static org.hipparchus.util.FastMath.log1p;

import dev.variate.api.Observations;
import dev.variate.fit.data.Sample;
import dev.variate.fit.search.FitProblem;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The families in which a power y of the value is gamma. The shape solves log α - ψ(α) = log(mean
 * y) - mean(log y). The second parameter must be free.
 */
final class GammaEstimators {
  private static final int BLOCK = 8;

  private GammaEstimators() {}

  /** The mean of y = (x / reference)^power, and the right side of the equation. */
  private record Means(double mean, double logGap) {}

  static double[] gamma(FitProblem problem) {
    Requirements.positive(problem);
    double reference = problem.data().max();
    Means means = byProducts(problem.data());
    if (!(means.logGap() > 1e-4)) {
      means = byLogarithms(problem.sample(), reference, 1);
    }
    double alpha = shape(problem, means);
    return problem.complete(alpha, alpha / (reference * means.mean()));
  }

  static double[] inverseGamma(FitProblem problem) {
    Requirements.positive(problem);
    double reference = problem.data().min();
    Means means = byLogarithms(problem.sample(), reference, -1);
    double alpha = shape(problem, means);
    return problem.complete(alpha, alpha / means.mean() * reference);
  }

  static double[] nakagami(FitProblem problem) {
    Requirements.positive(problem);
    double reference = problem.data().max();
    Means means = byLogarithms(problem.sample(), reference, 2);
    return problem.complete(shape(problem, means), reference * means.mean() * reference);
  }

  /**
   * The fast way: one logarithm of a running product. It gives NaN with weights, or if a block's
   * product could underflow.
   */
  private static Means byProducts(Observations data) {
    double unit = 1 / data.max();
    if (data.hasWeights() || !(data.min() * unit > 1e-35) || !Double.isFinite(unit)) {
      return new Means(Double.NaN, Double.NaN);
    }
    double sum = 0;
    double product = 1;
    long exponent = 0;
    int size = data.size();
    int i = 0;
    for (; i + BLOCK <= size; i += BLOCK) {
      double partSum = 0;
      double partProduct = 1;
      for (int j = 0; j < BLOCK; j++) {
        double y = data.value(i + j) * unit;
        partSum += y;
        partProduct *= y;
      }
      sum += partSum;
      long bits = Double.doubleToRawLongBits(product * partProduct);
      exponent += (bits >>> 52) - Double.MAX_EXPONENT;
      product =
          Double.longBitsToDouble((bits & ((1L << 52) - 1)) | ((long) Double.MAX_EXPONENT << 52));
    }
    for (; i < size; i++) {
      sum += data.value(i) * unit;
      product *= data.value(i) * unit;
    }
    double meanLog = (log(product) + (double) exponent * log(2)) / size;
    return new Means(sum / size, log(sum / size) - meanLog);
  }

  /** The reference makes each y at most 1. */
  private static Means byLogarithms(Sample sample, double reference, int power) {
    double[] logs = LogRatios.of(sample.data(), reference);
    double meanLog = power * sample.mean(i -> logs[i]);
    if (meanLog < -1) {
      double mean = sample.mean(i -> exp(power * logs[i]));
      return new Means(mean, log(mean) - meanLog);
    }
    // Values close together leave a gap that the plain difference would cancel.
    double gap =
        log1p(sample.mean(i -> expm1(power * logs[i] - meanLog) - (power * logs[i] - meanLog)));
    return new Means(exp(meanLog + gap), gap);
  }

  private static double shape(FitProblem problem, Means means) {
    if (problem.isFixed(0)) {
      return problem.fixedOr(0, 0);
    }
    double gap = Requirements.spread(problem, 0, means.logGap());
    // The left side lies between 1 / (2α) and 1 / α.
    return new BrentSolver(1e-15, 0, 0).solve(200, z -> digammaGap(z / gap) / gap - 1, 0.4, 1.1)
        / gap;
  }

  /** log a - ψ(a), by its recurrence and its asymptotic series. */
  static double digammaGap(double a) {
    if (a < 20) {
      return digammaGap(a + 1) + 1 / a - log1p(1 / a);
    }
    double r = 1 / (a * a);
    return 0.5 / a + r * (1 / 12.0 - r * (1 / 120.0 - r * (1 / 252.0 - r * (1 / 240.0 - r / 132))));
  }
}
