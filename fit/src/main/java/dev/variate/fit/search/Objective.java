package dev.variate.fit.search;

import dev.variate.api.Distribution;
import dev.variate.fit.data.Likelihood;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The log likelihood as a function of the free parameters. It is scaled to a moderate sample size,
 * so that one set of tolerances serves any number of values and any weights.
 */
final class Objective {
  private static final double LARGEST_SIZE = 1e4;

  final FitProblem problem;
  final List<Axis> axes;
  final double scale;

  /** The parameters that may change. */
  final int[] free;

  /** Those of them that are not integers. Directions and steps have an entry for each. */
  final int[] continuous;

  private final Likelihood likelihood;

  Objective(FitProblem problem, List<Axis> axes, Likelihood likelihood) {
    this(problem, axes, likelihood, problem.free(), scale(problem.sample().fine()));
  }

  private Objective(
      FitProblem problem, List<Axis> axes, Likelihood likelihood, int[] free, double scale) {
    this.problem = problem;
    this.axes = axes;
    this.likelihood = likelihood;
    this.scale = scale;
    this.free = free;
    this.continuous = Arrays.stream(free).filter(i -> !axes.get(i).whole()).toArray();
  }

  static List<Axis> axes(FitProblem problem) {
    return problem.family().parameters().stream().map(Axis::of).toList();
  }

  private static double scale(Likelihood likelihood) {
    double total = likelihood.exact().totalWeight();
    return Math.min(LARGEST_SIZE, Math.max(total, likelihood.exact().size())) / total;
  }

  /** This objective with one parameter left as each point has it. */
  Objective holding(int index) {
    int[] rest = Arrays.stream(free).filter(i -> i != index).toArray();
    return new Objective(problem, axes, likelihood, rest, scale);
  }

  /** The distribution, or null if the family refuses these values. */
  @Nullable Distribution distribution(double[] values) {
    try {
      return problem.create(values);
    } catch (IllegalArgumentException refused) {
      return null;
    }
  }

  /** A point is infeasible wherever the log likelihood is not a finite number. */
  Point at(double[] values) {
    Distribution distribution = distribution(values);
    double height = distribution == null ? Double.NaN : scale * likelihood.log(distribution);
    return new Point(values, Double.isFinite(height) ? height : Double.NEGATIVE_INFINITY);
  }

  Point with(Point from, int index, double value) {
    double[] values = from.values().clone();
    values[index] = value;
    return at(values);
  }

  /** The point that lies so many times each direction away. */
  Point step(Point from, double[][] directions, double... multiples) {
    double[] values = from.values().clone();
    for (int i = 0; i < continuous.length; i++) {
      double step = 0;
      for (int j = 0; j < multiples.length; j++) {
        step += multiples[j] * directions[j][i];
      }
      values[continuous[i]] = axes.get(continuous[i]).move(values[continuous[i]], step);
    }
    return at(values);
  }

  /** The change of height so many times one direction away. */
  double change(Point from, double[] direction, double multiple) {
    return step(from, new double[][] {direction}, multiple).height() - from.height();
  }
}
