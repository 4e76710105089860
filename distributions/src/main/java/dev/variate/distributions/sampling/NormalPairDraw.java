package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;

/**
 * A function of a standard normal z and one more draw y. It takes one pass where a chain of steps
 * would take four or more, which for such cheap laws is a third of the time.
 */
public final class NormalPairDraw extends Draw {
  private enum Formula {
    /** a + (b z + c |y|). */
    SUM,
    /** b √((a + z)² + y²). */
    DISTANCE,
    /** (a + z)² + b y. */
    SQUARE
  }

  private final Formula formula;
  private final Draw other;
  private final double a;
  private final double b;
  private final double c;

  private NormalPairDraw(Formula formula, Draw other, double a, double b, double c) {
    this.formula = formula;
    this.other = other;
    this.a = a;
    this.b = b;
    this.c = c;
  }

  /** {@code location + scale * (weight * z + otherWeight * |y|)}, for weights from -1 to 1. */
  public static Draw sum(
      double location, double scale, double weight, double otherWeight, Draw other) {
    return scale > AffineDraw.LARGE
        ? new NormalPairDraw(Formula.SUM, other, 0, weight, otherWeight).scaled(location, scale)
        : new NormalPairDraw(Formula.SUM, other, location, scale * weight, scale * otherWeight);
  }

  /** A multiple of the length of a standard normal point in the plane, centred this far out. */
  public static Draw distance(double centre, double scale) {
    return new NormalPairDraw(Formula.DISTANCE, normal(), centre, scale, 0);
  }

  /** {@code (centre + z)² + factor * y}. */
  static Draw square(double centre, double factor, Draw other) {
    return new NormalPairDraw(Formula.SQUARE, other, centre, factor, 0);
  }

  @Override
  int lanes() {
    return 2;
  }

  @Override
  public double sample(long word) {
    double z = normal().sample(word);
    double y = other.sample(DerivedWords.lane(word, 1));
    return switch (formula) {
      case SUM -> weighted(z, y, a, b, c);
      case DISTANCE -> length(a + z, y, b);
      case SQUARE -> squarePlus(a + z, y, b);
    };
  }

  @Override
  void block(long[] words, double[] values, int count, Scratch scratch) {
    normal().block(words, values, count, scratch);
    double[] others = scratch.first();
    DerivedWords.lanes(words, 1, scratch.words(), count);
    other.block(scratch.words(), others, count, scratch.inner());
    switch (formula) {
      case SUM -> sumPass(values, others, count, a, b, c);
      case DISTANCE -> distancePass(values, others, count, a, b);
      case SQUARE -> squarePass(values, others, count, a, b);
    }
  }

  private static double weighted(double z, double y, double a, double b, double c) {
    return a + (b * z + c * Math.abs(y));
  }

  private static double length(double x, double y, double scale) {
    return scale * Math.sqrt(x * x + y * y);
  }

  private static double squarePlus(double x, double y, double factor) {
    return x * x + factor * y;
  }

  private static void sumPass(double[] z, double[] y, int count, double a, double b, double c) {
    for (int i = 0; i < count; i++) {
      z[i] = weighted(z[i], y[i], a, b, c);
    }
  }

  private static void distancePass(double[] z, double[] y, int count, double a, double b) {
    for (int i = 0; i < count; i++) {
      z[i] = length(a + z[i], y[i], b);
    }
  }

  private static void squarePass(double[] z, double[] y, int count, double a, double b) {
    for (int i = 0; i < count; i++) {
      z[i] = squarePlus(a + z[i], y[i], b);
    }
  }
}
