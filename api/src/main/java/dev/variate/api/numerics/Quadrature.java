package dev.variate.api.numerics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Adaptive integration of a density: halves the worst panel first, a bounded number of times. */
final class Quadrature {
  private Quadrature() {}

  /** What else a caller knows about a panel. */
  interface Judge {
    /**
     * The logarithm of the share of the result that an error of all of this mass would spoil.
     *
     * @param mass the best estimate of the panel's mass
     */
    double logImportance(Panel panel, Mass mass);

    /** The panel's mass from another source, if the estimate is clearly not that. */
    default Mass corrected(Panel panel, Mass estimate) {
      return estimate;
    }
  }

  private record Split(Panel left, Panel right, double logError) {}

  /** An error that no double would show. */
  private static final double NEGLIGIBLE = -39;

  /** Panels, in order, that cover the same ground as the given ones. */
  static List<Panel> refine(Measure measure, List<Panel> start, int maxSplits, Judge judge) {
    List<Panel> done = new ArrayList<>();
    PriorityQueue<Split> open =
        new PriorityQueue<>(Comparator.comparingDouble(Split::logError).reversed());
    for (Panel panel : start) {
      split(measure, panel, judge, open, done);
    }
    for (int i = 0; i < maxSplits && !open.isEmpty(); i++) {
      Split worst = open.remove();
      split(measure, worst.left(), judge, open, done);
      split(measure, worst.right(), judge, open, done);
    }
    for (Split split : open) {
      done.add(split.left());
      done.add(split.right());
    }
    done.sort(Comparator.comparingDouble(Panel::a));
    return done;
  }

  private static void split(
      Measure measure, Panel panel, Judge judge, PriorityQueue<Split> open, List<Panel> done) {
    if (!panel.isDivisible(measure.isWhole())) {
      done.add(panel);
      return;
    }
    double half = panel.size() / 2;
    double middle = panel.a() + (measure.isWhole() ? Math.floor(half) : half);
    Panel left = measure.panel(panel.a(), middle);
    Panel right = measure.panel(middle, panel.b());
    Mass fine = left.mass().plus(right.mass());
    double logError =
        Math.max(
            logError(panel, fine, panel.mass(), judge),
            logError(panel, fine, judge.corrected(panel, fine), judge));
    if (logError > NEGLIGIBLE) {
      open.add(new Split(left, right, logError));
    } else {
      done.add(left);
      done.add(right);
    }
  }

  private static double logError(Panel panel, Mass one, Mass other, Judge judge) {
    Mass larger = one.over(other) > 1 ? one : other;
    double relative = Math.abs(one.over(larger) - other.over(larger));
    return relative <= panel.noise() && Double.isFinite(panel.noise())
        ? Double.NEGATIVE_INFINITY
        : StrictMath.log(relative) + judge.logImportance(panel, larger);
  }
}
