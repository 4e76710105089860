package dev.variate.api.truncation;

import dev.variate.api.numerics.Interpolant;
import dev.variate.api.numerics.Tail;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A shortcut to {@link Window#invert} in a narrow window, where each tail costs a quadrature.
 *
 * <p>There, neighbouring doubles differ in probability by far more than rounding. A polynomial
 * through a few exact tails thus shows which double the search would find, unless the answer lies
 * within the polynomial's error of a double. Only then does the search run.
 *
 * @param offset the quantile's distance from {@code start}, as a function of the probability
 * @param margin a generous bound on the error of that distance
 */
record NarrowInverse(Window window, Tail tail, double start, Interpolant offset, double margin)
    implements DoubleUnaryOperator {
  private static final double[] NODES = Interpolant.chebyshev(8);

  /** The inverse of a tail for the probabilities from p to 16p, which is at most one half. */
  static DoubleUnaryOperator of(Window window, Tail tail, double p) {
    double lower = window.support().lower();
    double width = window.support().upper() - lower;
    if (window.isDiscrete()
        || window.hasAtom(lower, lower + width)
        || window.cancellation() < 0x1p-50
        || !(width * p < 0x1p46 * Math.ulp(lower))) {
      return q -> window.invert(tail, q);
    }
    double start = window.invert(tail, p);
    double span = window.invert(tail, 16 * p) - start;
    double[] offsets = new double[NODES.length];
    double[] tails = new double[NODES.length];
    Arrays.setAll(offsets, i -> start + span * NODES[i] - start);
    Arrays.setAll(tails, i -> window.tail(tail, start + offsets[i]));
    Interpolant offset = Interpolant.through(tails, offsets, p, 15 * p);
    double error = 0x1p-50 * Math.abs(span);
    for (int i = 1; i < NODES.length; i++) {
      double x = start + (offsets[i - 1] + offsets[i]) / 2;
      error = Math.max(error, Math.abs(offset.at(window.tail(tail, x)) - (x - start)));
    }
    return new NarrowInverse(window, tail, start, offset, 4 * error);
  }

  @Override
  public double applyAsDouble(double p) {
    double distance = offset.at(p);
    double x = start + distance;
    x = x - start < distance ? Math.nextUp(x) : x;
    boolean clear = x - start > distance + margin && Math.nextDown(x) - start < distance - margin;
    return clear && hasSlope(x, p) ? x : window.invert(tail, p);
  }

  /** Guards against a narrow bin or an atom that lies between the nodes. */
  private boolean hasSlope(double x, double p) {
    return Math.abs(window.pdf(x) * Math.abs(offset.slope(p, p)) - 1) < 0x1p-10;
  }
}
