package dev.variate.fit.search;

import java.util.Optional;
import org.hipparchus.analysis.MultivariateFunction;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleValueChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * Climbs to the nearest peak by the method of Nelder and Mead (1965), which tolerates kinks and
 * infeasible points. A simplex can collapse early, so it is restarted along the principal axes
 * until that gains nothing. Near a smooth peak, Newton's method takes over.
 */
final class LocalSearch {
  /** A gain that is enough to compare peaks by. */
  static final double ROUGH = 1e-4;

  /** A gain near the rounding error of the objective. */
  static final double EXACT = 1e-11;

  private static final int RESTARTS = 24;
  private static final int EVALUATIONS_PER_PARAMETER = 120;

  private LocalSearch() {}

  /** The peak above a point, to within about the tolerance. */
  static Point climb(Objective objective, Point start, double tolerance) {
    Point best = climbContinuous(objective, start, tolerance);
    for (int sweep = 0; sweep < RESTARTS; sweep++) {
      Point before = best;
      for (int index : objective.free) {
        if (objective.axes.get(index).whole()) {
          best = climbInteger(objective, best, index, tolerance);
        }
      }
      if (!(best.height() > before.height())) {
        break;
      }
    }
    return best;
  }

  /** Doubles the stride while it gains, and halves it otherwise. */
  private static Point climbInteger(Objective objective, Point start, int index, double tolerance) {
    Point best = start;
    double stride = Math.max(1, Math.floor(Math.abs(start.values()[index]) / 4));
    while (stride >= 1) {
      Point next = best;
      for (double step : new double[] {stride, -stride}) {
        Point moved = objective.with(best, index, best.values()[index] + step);
        next = next.higher(climbContinuous(objective, moved, tolerance));
      }
      boolean gains = next.height() - best.height() > Math.max(tolerance, noise(best));
      best = gains ? next : best;
      stride = gains ? 2 * stride : Math.floor(stride / 2);
    }
    return best;
  }

  private static Point climbContinuous(Objective objective, Point start, double tolerance) {
    if (objective.continuous.length == 0 || !start.isFeasible()) {
      return start;
    }
    Point best = start;
    double[][] directions = Curvature.coordinates(objective);
    int restarts = tolerance < ROUGH ? RESTARTS : RESTARTS / 4;
    for (int restart = 0; restart < restarts; restart++) {
      Point before = best;
      Optional<Curvature> curvature = Curvature.at(objective, best, directions);
      directions = curvature.map(found -> found.axes).orElse(Curvature.coordinates(objective));
      if (curvature.isPresent() && curvature.get().isQuadratic()) {
        best = best.higher(curvature.get().newtonStep());
      } else {
        directions = Curvature.rescale(objective, best, directions, 0.5);
        best = simplex(objective, best, directions, restart % 2 == 0 ? 1 : -1, tolerance);
      }
      if (restart > 0 && best.height() - before.height() <= Math.max(tolerance, noise(best))) {
        break;
      }
    }
    return best;
  }

  /** One run. Callers alternate the sign, since at an edge the steps one way may be infeasible. */
  private static Point simplex(
      Objective objective, Point start, double[][] directions, int sign, double tolerance) {
    int size = directions.length;
    double[][] vertices = new double[size + 1][size];
    for (int i = 0; i < size; i++) {
      vertices[i + 1][i] = sign;
    }
    SimpleValueChecker level = new SimpleValueChecker(1e-15, tolerance / 10);
    // The optimiser does not tell its checker the iteration, and its own limits lose the result.
    int[] evaluations = {0};
    MultivariateFunction height =
        at -> {
          evaluations[0]++;
          return objective.step(start, directions, at).height();
        };
    double[] multiples =
        new SimplexOptimizer(
                (iteration, before, after) ->
                    evaluations[0] > size * EVALUATIONS_PER_PARAMETER
                        || level.converged(iteration, before, after))
            .optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(height),
                GoalType.MAXIMIZE,
                new InitialGuess(new double[size]),
                new NelderMeadSimplex(vertices))
            .getPoint();
    return start.higher(objective.step(start, directions, multiples));
  }

  private static double noise(Point point) {
    return 1e-15 * Math.abs(point.height());
  }
}
