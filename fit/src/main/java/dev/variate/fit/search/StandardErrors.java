package dev.variate.fit.search;

import static org.hipparchus.util.FastMath.hypot;

import java.util.Arrays;

/** Standard errors from the observed information, which is the curvature of the log likelihood. */
public final class StandardErrors {
  private StandardErrors() {}

  /**
   * One for each parameter. It is NaN for one that is fixed or an integer, or lies on an edge or a
   * kink of the likelihood; the others' errors then take that parameter as known.
   */
  public static double[] at(FitProblem problem, double[] values) {
    Objective all = new Objective(problem, Objective.axes(problem), problem.sample().fine());
    Point peak = all.at(values);
    Objective smooth = all;
    for (int i = 0; i < all.continuous.length; i++) {
      if (!isSmooth(all, peak, Curvature.coordinates(all)[i])) {
        smooth = smooth.holding(all.continuous[i]);
      }
    }
    double[] errors = new double[values.length];
    Arrays.fill(errors, Double.NaN);
    int[] indexes = smooth.continuous;
    if (indexes.length > 0) {
      Curvature.at(smooth, peak, Curvature.coordinates(smooth))
          .filter(curvature -> curvature.concave)
          .ifPresent(
              curvature -> {
                for (int i = 0; i < indexes.length; i++) {
                  double length = 0;
                  for (double[] axis : curvature.axes) {
                    length = hypot(length, axis[i]);
                  }
                  double slope = all.axes.get(indexes[i]).slope(values[indexes[i]]);
                  errors[indexes[i]] = length * Math.sqrt(all.scale) * slope;
                }
              });
    }
    return errors;
  }

  /** On a smooth peak, twice the step gives four times the second difference; on a kink, twice. */
  private static boolean isSmooth(Objective objective, Point peak, double[] direction) {
    double[] step = Curvature.rescale(objective, peak, new double[][] {direction}, 1e-3)[0];
    double ratio =
        Curvature.bend(objective, peak, step, 2) / Curvature.bend(objective, peak, step, 1);
    return Math.abs(ratio - 4) < 0.2;
  }
}
