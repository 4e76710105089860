package dev.variate.distributions.vectors.laws;

import dev.variate.api.Distribution;
import dev.variate.distributions.numerics.moments.QuadratureRule;
import dev.variate.distributions.numerics.special.Gaussian;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A margin less its mean, as a function of its normal score. Atoms and gaps make it jump, so it
 * knows the scores where it is not smooth, and integrals are split there.
 */
final class ScoreFunction {
  /** The function of a uniform margin. */
  static final ScoreFunction UNIFORM = new ScoreFunction(Gaussian::central, new double[0]);

  /** Integrals run this far either way, over panels of at most this width. */
  private static final int REACH = 16;

  private static final int WIDTH = 2;
  private static final double[] GRID =
      DoubleStream.iterate(-REACH, z -> z <= REACH, z -> z + WIDTH).toArray();

  private static final int DEGREE = 16;
  private static final int MOST_BREAKS = 128;

  private final DoubleUnaryOperator function;
  private final double[] breaks;

  private ScoreFunction(DoubleUnaryOperator function, double[] breaks) {
    this.function = function;
    this.breaks = breaks;
  }

  /**
   * The function of a margin with a finite variance; nothing if quadrature misses that variance.
   * Where atoms are too many to visit, a looser tolerance treats the small steps as a slope.
   */
  static Optional<ScoreFunction> of(Distribution margin) {
    double mean = margin.mean();
    double deviation = margin.standardDeviation();
    DoubleUnaryOperator centred =
        z -> (z < 0 ? margin.quantile(Gaussian.cdf(z)) : margin.isf(Gaussian.sf(z))) - mean;
    DoubleUnaryOperator standard = z -> centred.applyAsDouble(z) / deviation;
    DoubleUnaryOperator square = z -> StrictMath.pow(standard.applyAsDouble(z), 2);
    return DoubleStream.of(1e-9, 1e-6, 1e-4, 1e-3)
        .mapToObj(tolerance -> breaks(standard, tolerance))
        .filter(breaks -> breaks.length <= MOST_BREAKS)
        .findFirst()
        .filter(breaks -> Math.abs(expectation(square, edges(breaks)) - 1) < 3e-4)
        .map(breaks -> new ScoreFunction(centred, breaks));
  }

  /** Within each panel of the grid, goes as far as the function is smooth, and starts again. */
  private static double[] breaks(DoubleUnaryOperator f, double tolerance) {
    double[] found = new double[MOST_BREAKS + 1];
    int count = 0;
    for (int panel = 1; panel < GRID.length; panel++) {
      double from = GRID[panel - 1];
      while (count < found.length && roughness(f, from, GRID[panel]) > tolerance) {
        double good = from;
        double bad = GRID[panel];
        // The break is the first rough point, which lies just past a jump.
        while (bad - good > tolerance / 1000) {
          double middle = (good + bad) / 2;
          if (roughness(f, from, middle) > tolerance) {
            bad = middle;
          } else {
            good = middle;
          }
        }
        found[count++] = bad;
        from = bad;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /**
   * The last two Chebyshev coefficients, weighted as the interval is in a covariance. The nodes
   * include both ends, so no jump goes unseen.
   */
  private static double roughness(DoubleUnaryOperator f, double from, double to) {
    double last = 0;
    double before = 0;
    double weight = 0;
    for (int k = 0; k <= DEGREE; k++) {
      double cosine = StrictMath.cos(Math.PI * k / DEGREE);
      double z = k == DEGREE ? to : from + (to - from) * (1 - cosine) / 2;
      double value = f.applyAsDouble(z);
      double term = (k % DEGREE == 0 ? 0.5 : 1) * (k % 2 == 0 ? value : -value);
      last += term;
      before += term * cosine;
      weight = Math.max(weight, Gaussian.pdf(z) * (1 + Math.abs(value)));
    }
    return (Math.abs(last) + Math.abs(before)) / DEGREE * weight * (to - from);
  }

  private static double[] edges(double[]... breaks) {
    return DoubleStream.concat(
            Arrays.stream(GRID), Arrays.stream(breaks).flatMapToDouble(Arrays::stream))
        .sorted()
        .distinct()
        .toArray();
  }

  private static double expectation(DoubleUnaryOperator f, double... edges) {
    double sum = 0;
    for (int i = 1; i < edges.length; i++) {
      sum +=
          QuadratureRule.gaussLegendre(edges[i - 1], edges[i], 1)
              .integrate(z -> Gaussian.pdf(z) * f.applyAsDouble(z));
    }
    return sum;
  }

  /**
   * The covariance of two margins whose scores have this {@linkplain CopulaLaw#conditional
   * conditional quantile function}, which must be the same either way round.
   */
  static double covariance(
      ScoreFunction a, ScoreFunction b, DoubleFunction<DoubleUnaryOperator> conditional) {
    if (a.breaks.length < b.breaks.length) {
      return covariance(b, a, conditional);
    }
    // Under strong dependence the inner margin's jumps show in the outer integral too.
    double sign = Math.copySign(1, conditional.apply(1).applyAsDouble(0));
    double[] echoes = Arrays.stream(b.breaks).map(z -> sign * z).toArray();
    return expectation(
        s -> a.function.applyAsDouble(s) * b.expectedAt(conditional.apply(s)),
        edges(a.breaks, echoes));
  }

  /** The expected value, if the score is this rising function of a standard normal. */
  private double expectedAt(DoubleUnaryOperator conditional) {
    DoubleUnaryOperator score = t -> Math.max(-37, Math.min(conditional.applyAsDouble(t), 37));
    DoubleUnaryOperator value = t -> function.applyAsDouble(score.applyAsDouble(t));
    double[] scores = Arrays.stream(GRID).map(score).toArray();
    DoubleStream.Builder cuts = DoubleStream.builder();
    for (int i = 1; i < GRID.length; i++) {
      for (double z : breaks) {
        if (scores[i - 1] < z && z < scores[i]) {
          cuts.add(crossing(score, z, GRID[i - 1], GRID[i], scores[i - 1] - z, scores[i] - z));
        }
      }
    }
    double[] edges = edges(cuts.build().toArray());
    double sum = 0;
    for (int i = 1; i < edges.length; i++) {
      double from = edges[i - 1];
      double to = edges[i];
      double inset = (to - from) / 200;
      double level = value.applyAsDouble(from + inset);
      sum +=
          level == value.applyAsDouble(to - inset)
              ? level
                  * (from < 0
                      ? Gaussian.cdf(to) - Gaussian.cdf(from)
                      : Gaussian.sf(from) - Gaussian.sf(to))
              : expectation(value, from, to);
    }
    return sum;
  }

  /** Where f meets the target between a and b, by the Illinois form of false position. */
  private static double crossing(
      DoubleUnaryOperator f, double target, double a, double b, double missA, double missB) {
    for (int step = 0; step < 40 && Math.abs(missB) > 1e-12; step++) {
      double next = b - missB * (b - a) / (missB - missA);
      double miss = f.applyAsDouble(next) - target;
      if ((miss < 0) == (missB < 0)) {
        missA /= 2;
      } else {
        a = b;
        missA = missB;
      }
      b = next;
      missB = miss;
    }
    return b;
  }
}
