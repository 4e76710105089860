package dev.variate.fit.search;

import dev.variate.api.Distribution;
import dev.variate.api.Support;
import dev.variate.fit.data.SortedSample;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** Finds infinite densities that make a likelihood unbounded. */
final class Poles {
  private Poles() {}

  /**
   * Whether the density is infinite at an end of the support that a free parameter moves. The
   * likelihood then grows without limit as that end nears a value.
   */
  static boolean hasMovingPole(Objective objective, Point point) {
    SortedSample exact = objective.problem.sample().fine().exact();
    int last = exact.size() - 1;
    return last > 0
        && (hasMovingPole(objective, point, Support::lower, exact.value(1) - exact.min())
            || hasMovingPole(
                objective, point, Support::upper, exact.value(last - 1) - exact.max()));
  }

  /** The gap leads inwards, from the outermost value to its neighbour. */
  private static boolean hasMovingPole(
      Objective objective, Point point, ToDoubleFunction<Support> side, double gap) {
    Distribution member = objective.problem.create(point.values());
    double end = side.applyAsDouble(member.support());
    double step = Math.copySign(Math.max(1e-9 * Math.abs(gap), 4 * Math.ulp(end)), gap);
    boolean pole =
        member.logPdf(end) == Double.POSITIVE_INFINITY
            || member.logPdf(end + step) > member.logPdf(end + 4 * step) + 1e-3;
    return pole
        && Arrays.stream(objective.continuous)
            .anyMatch(
                index -> {
                  Axis axis = objective.axes.get(index);
                  double[] values = point.values().clone();
                  values[index] = axis.move(values[index], axis.isLinear() ? -1e6 * step : 0.1);
                  Distribution moved = objective.distribution(values);
                  return moved != null && side.applyAsDouble(moved.support()) != end;
                });
  }
}
