package dev.variate.fit.search;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The objective's second derivatives at a point, by central differences. Steps are measured by the
 * change that they cause, so units and offsets do not matter; and they are turned to the principal
 * axes again and again, so that a ridge a billion times longer than wide is still resolved.
 */
final class Curvature {
  /** The fall over one step: far above rounding errors, and well within the quadratic part. */
  private static final double FALL = 1e-3;

  /** The longest step on a logarithmic or logit axis. */
  private static final double LONGEST_STEP = 2;

  private static final int TURNS = 8;
  private static final int PROBES = 80;

  private final Objective objective;
  private final Point centre;

  /** The principal axes. Along each, the quadratic approximation is -t² / 2 if it is concave. */
  final double[][] axes;

  final boolean concave;

  private Curvature(Objective objective, Point centre, double[][] axes, boolean concave) {
    this.objective = objective;
    this.centre = centre;
    this.axes = axes;
    this.concave = concave;
  }

  /** Starts from these directions. It is empty at the edge of the feasible region. */
  static Optional<Curvature> at(Objective objective, Point centre, double[][] directions) {
    double[][] axes = directions;
    for (int turn = 1; ; turn++) {
      double[][] steps = rescale(objective, centre, axes, FALL);
      RealMatrix information = information(objective, centre, steps);
      if (!Double.isFinite(information.getFrobeniusNorm())) {
        return Optional.empty();
      }
      EigenDecompositionSymmetric eigen;
      try {
        eigen = new EigenDecompositionSymmetric(information);
      } catch (MathRuntimeException noConvergence) {
        return Optional.empty();
      }
      double[] values = eigen.getEigenvalues();
      axes = eigen.getVT().multiply(MatrixUtils.createRealMatrix(steps)).getData();
      for (int i = 0; i < axes.length; i++) {
        axes[i] = times(axes[i], 1 / Math.sqrt(Math.max(Math.abs(values[i]), 1e-12 * FALL)));
      }
      double least = Arrays.stream(values).min().orElseThrow();
      if (Math.abs(least) > FALL / 20 || turn == TURNS) {
        return Optional.of(new Curvature(objective, centre, axes, least > FALL / 20));
      }
    }
  }

  static double[][] coordinates(Objective objective) {
    return MatrixUtils.createRealIdentityMatrix(objective.continuous.length).getData();
  }

  /** The negated Hessian, with the steps as units. */
  private static RealMatrix information(Objective objective, Point centre, double[][] steps) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(steps.length, steps.length);
    for (int i = 0; i < steps.length; i++) {
      matrix.setEntry(i, i, bend(objective, centre, steps[i], 1));
      for (int j = 0; j < i; j++) {
        double[][] pair = {steps[i], steps[j]};
        double along =
            objective.step(centre, pair, 1, 1).height()
                + objective.step(centre, pair, -1, -1).height();
        double across =
            objective.step(centre, pair, 1, -1).height()
                + objective.step(centre, pair, -1, 1).height();
        matrix.setEntry(i, j, (across - along) / 4);
        matrix.setEntry(j, i, (across - along) / 4);
      }
    }
    return matrix;
  }

  /** The negated second difference. */
  static double bend(Objective objective, Point centre, double[] direction, double multiple) {
    return -objective.change(centre, direction, multiple)
        - objective.change(centre, direction, -multiple);
  }

  /** Gives each direction the length over which the objective bends by about {@code fall}. */
  static double[][] rescale(Objective objective, Point centre, double[][] directions, double fall) {
    // Far from the maximum, a smaller change would be lost in the rounding of the height.
    double target = Math.max(fall, 1e-8 * Math.abs(centre.height()));
    return Arrays.stream(directions)
        .map(direction -> times(direction, length(objective, centre, direction, target)))
        .toArray(double[][]::new);
  }

  private static double length(Objective objective, Point centre, double[] direction, double fall) {
    double longest = Double.MAX_VALUE;
    for (int i = 0; i < direction.length; i++) {
      double limit = objective.axes.get(objective.continuous[i]).isLinear() ? 1e306 : LONGEST_STEP;
      longest = Math.min(longest, limit / Math.abs(direction[i]));
    }
    double tooShort = 0;
    double tooLong = Double.POSITIVE_INFINITY;
    double length = Math.min(1, longest);
    for (int probe = 0; probe < PROBES; probe++) {
      double ahead = objective.change(centre, direction, length);
      double behind = objective.change(centre, direction, -length);
      double ratio =
          Math.abs(Double.isFinite(ahead + behind) ? (ahead + behind) / 2 : Math.max(ahead, behind))
              / fall;
      if (ratio > 3) {
        tooLong = length;
      } else if (ratio < 1 / 3.0 && length < longest) {
        tooShort = length;
      } else {
        break;
      }
      if (tooLong < 1.5 * tooShort) {
        return tooShort;
      }
      double guess = length * Math.max(1e-8, Math.min(1e8, 1 / Math.sqrt(ratio)));
      boolean bracketed = tooShort > 0 && tooLong < Double.POSITIVE_INFINITY;
      length = bracketed ? Math.sqrt(tooShort) * Math.sqrt(tooLong) : Math.min(guess, longest);
    }
    return length;
  }

  private static double[] times(double[] vector, double factor) {
    return Arrays.stream(vector).map(x -> x * factor).toArray();
  }

  /** The maximum of the quadratic approximation. */
  Point newtonStep() {
    double h = Math.sqrt(FALL) / 16;
    double[] gradient =
        Arrays.stream(axes)
            .mapToDouble(
                axis ->
                    (objective.change(centre, axis, h) - objective.change(centre, axis, -h))
                        / (2 * h))
            .toArray();
    return objective.step(centre, axes, gradient);
  }

  /** Whether the objective falls as a paraboloid does, as far as a standard error away. */
  boolean isQuadratic() {
    for (double[] axis : axes) {
      for (int side : new int[] {-1, 1}) {
        if (!(Math.abs(objective.change(centre, axis, side) + 0.5) < 0.15)) {
          return false;
        }
      }
    }
    return concave;
  }
}
