package dev.variate.fit.data;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/**
 * A costly function at each value of a sorted sample, by the value's index. In a long sample,
 * neighbours lie so close that a polynomial through five points gives a whole block of them to
 * within rounding. Each block's polynomial is checked at two more points, and a block that fails,
 * as one in a tail or across a kink does, is computed value by value.
 *
 * <p>It holds the latest block, so it serves one thread, which should ask in rising order.
 */
final class Interpolation implements IntToDoubleFunction {
  private static final int BLOCK = 256;

  /** In a shorter sample, few blocks would pass the check. */
  private static final int LEAST_SIZE = 1 << 16;

  private static final double RELATIVE_TOLERANCE = 2e-14;

  /** Chebyshev points, as shares of a block's width. */
  private static final double[] NODES = {0, 1, 0.5, 0.1464, 0.8536};

  private static final double[] CHECKS = {0.31, 0.69};

  private final SortedSample sample;
  private final DoubleUnaryOperator function;
  private final double[] nodes = new double[NODES.length];
  private final double[] differences = new double[NODES.length];
  private int block = -1;
  private boolean smooth;
  private double start;
  private double inverseWidth;

  Interpolation(SortedSample sample, DoubleUnaryOperator function) {
    this.sample = sample;
    this.function = function;
  }

  @Override
  public double applyAsDouble(int index) {
    if (sample.size() >= LEAST_SIZE && index / BLOCK != block) {
      block = index / BLOCK;
      smooth = prepare(block * BLOCK, Math.min(sample.size() - 1, block * BLOCK + BLOCK - 1));
    }
    double x = sample.value(index);
    return smooth ? polynomial(x) : function.applyAsDouble(x);
  }

  /** Finds Newton's divided differences, and tells whether they pass. No NaN or infinity does. */
  private boolean prepare(int first, int last) {
    start = sample.value(first);
    double width = sample.value(last) - start;
    inverseWidth = 1 / width;
    for (int i = 0; i < nodes.length; i++) {
      double x = start + NODES[i] * width;
      // With a large offset x is rounded, so the node is taken from it.
      nodes[i] = (x - start) * inverseWidth;
      differences[i] = function.applyAsDouble(x);
      for (int j = 0; j < i; j++) {
        differences[i] = (differences[i] - differences[j]) / (nodes[i] - nodes[j]);
      }
    }
    for (double share : CHECKS) {
      double x = start + share * width;
      if (!(Math.abs(polynomial(x) / function.applyAsDouble(x) - 1) <= RELATIVE_TOLERANCE)) {
        return false;
      }
    }
    return true;
  }

  private double polynomial(double x) {
    double share = (x - start) * inverseWidth;
    double sum = 0;
    for (int i = nodes.length - 1; i >= 0; i--) {
      sum = sum * (share - nodes[i]) + differences[i];
    }
    return sum;
  }
}
