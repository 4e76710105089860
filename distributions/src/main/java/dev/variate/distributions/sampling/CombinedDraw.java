package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;

/**
 * The sum, product or quotient of two independent draws. The right one gets as its word the first
 * lane that the left one does not use.
 */
final class CombinedDraw extends Draw {
  private enum Operation {
    SUM,
    PRODUCT,
    QUOTIENT
  }

  private final Operation operation;
  private final Draw left;
  private final Draw right;
  private final int lane;

  private CombinedDraw(Operation operation, Draw left, Draw right) {
    this.operation = operation;
    this.left = left;
    this.right = right;
    this.lane = left.lanes();
  }

  static Draw sum(Draw left, Draw right) {
    return new CombinedDraw(Operation.SUM, left, right);
  }

  static Draw product(Draw left, Draw right) {
    return new CombinedDraw(Operation.PRODUCT, left, right);
  }

  static Draw quotient(Draw left, Draw right) {
    return new CombinedDraw(Operation.QUOTIENT, left, right);
  }

  @Override
  int lanes() {
    return lane + 1;
  }

  @Override
  double maxMagnitude() {
    return operation == Operation.SUM
        ? left.maxMagnitude() + right.maxMagnitude()
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public double sample(long word) {
    double x = left.sample(word);
    double y = right.sample(DerivedWords.lane(word, lane));
    return switch (operation) {
      case SUM -> x + y;
      case PRODUCT -> x * y;
      case QUOTIENT -> x / y;
    };
  }

  @Override
  void block(long[] words, double[] values, int count, Scratch scratch) {
    left.block(words, values, count, scratch);
    long[] side = scratch.words();
    double[] others = scratch.first();
    DerivedWords.lanes(words, lane, side, count);
    right.block(side, others, count, scratch.inner());
    switch (operation) {
      case SUM -> add(values, others, count);
      case PRODUCT -> multiply(values, others, count);
      case QUOTIENT -> divide(values, others, count);
    }
  }

  static void add(double[] values, double[] others, int count) {
    for (int i = 0; i < count; i++) {
      values[i] += others[i];
    }
  }

  static void multiply(double[] values, double[] others, int count) {
    for (int i = 0; i < count; i++) {
      values[i] *= others[i];
    }
  }

  static void divide(double[] values, double[] others, int count) {
    for (int i = 0; i < count; i++) {
      values[i] /= others[i];
    }
  }
}
