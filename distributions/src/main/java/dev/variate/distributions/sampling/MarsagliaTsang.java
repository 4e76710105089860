package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;
import dev.variate.api.words.NormalZiggurat;

/**
 * The gamma distribution of a shape of 1 or more, by Marsaglia and Tsang (2000): with d = shape -
 * 1/3 and a normal t of variance 1 / 9d, accept d (1 + t)^3 with probability exp(-3d R(t)).
 *
 * <p>R is the integral of s^3 / (1 + s) from 0 to t. As 1 / (1 + s) is convex, R is at most t^4 / 4
 * times (1 + 0.2t) / (1 + t). This squeeze is much tighter than the paper's: it fails about one
 * candidate in 36d, and most of those are true rejections.
 */
final class MarsagliaTsang extends RejectionDraw {
  /** From here t stays far above -1, and rounding 1 + t would cost digits that matter. */
  static final double LARGE = 0x1p20;

  private final double d;
  private final double spread;

  /** 3d / 4 times t^4 is this times the fourth power of the standard normal. */
  private final double weight;

  MarsagliaTsang(double shape) {
    d = d(shape);
    spread = spread(d);
    weight = weight(spread);
  }

  private static double d(double shape) {
    return shape - 1.0 / 3;
  }

  private static double spread(double d) {
    return 1 / (3 * Math.sqrt(d));
  }

  private static double weight(double spread) {
    return spread * spread / 12;
  }

  /** The word's value, with no object made. */
  static double sample(long word, double shape) {
    double d = d(shape);
    double spread = spread(d);
    return sample(word, d, spread, weight(spread));
  }

  @Override
  public double sample(long word) {
    return sample(word, d, spread, weight);
  }

  private static double sample(long word, double d, double spread, double weight) {
    double z = NormalZiggurat.sample(word);
    return signBit(margin(z, uniform(word), spread, weight)) == 0
        ? value(spread * z, d)
        : sampleExactly(word, d, spread, weight);
  }

  private static double sampleExactly(long word, double d, double spread, double weight) {
    double value = attempt(word, d, spread, weight);
    for (long lane = DerivedWords.FIRST_RESTART_LANE; Double.isNaN(value); lane++) {
      value = attempt(DerivedWords.lane(word, lane), d, spread, weight);
    }
    return value;
  }

  @Override
  boolean isSqueezed() {
    return true;
  }

  @Override
  boolean rarelyFails() {
    return d > 2;
  }

  @Override
  double attempt(long word) {
    return attempt(word, d, spread, weight);
  }

  private static double attempt(long word, double d, double spread, double weight) {
    double z = NormalZiggurat.sample(word);
    double uniform = uniform(word);
    boolean rejected =
        signBit(margin(z, uniform, spread, weight)) != 0
            && signBit(exactMargin(z, uniform, d, spread)) != 0;
    return rejected ? Double.NaN : value(spread * z, d);
  }

  private static double uniform(long word) {
    return Doubles.oneToTwo(DerivedWords.lane(word, 1));
  }

  private static double value(double t, double d) {
    return d < LARGE ? cube(t, d) : cubeNearOne(t, d);
  }

  @Override
  double exactTest(long word) {
    return exactMargin(NormalZiggurat.sample(word), uniform(word), d, spread);
  }

  /**
   * The logarithms stay scalar. The JIT compiler unrolls a loop by the lengths that it has seen, so
   * calling the shared block passes with these few values would slow them for every distribution.
   */
  @Override
  void exactTest(long[] words, double[] margins, int count, Scratch scratch) {
    normal().block(words, margins, count, scratch);
    for (int i = 0; i < count; i++) {
      margins[i] = exactMargin(margins[i], uniform(words[i]), d, spread);
    }
  }

  private static double exactMargin(double z, double uniform, double d, double spread) {
    double t = spread * z;
    double remainder = d < LARGE ? remainder(1 + t) : smallRemainder(t);
    return -VectorLog.log(1 - (uniform - Doubles.NEARLY_ONE)) - d * (3 * remainder);
  }

  /** R(v - 1); where v is not positive, so large that no uniform is accepted. */
  private static double remainder(double v) {
    double t = v - 1;
    double positive = 0.5 * (v + Math.abs(v)) + 1e-300;
    return t * (1 - t * (0.5 - t * (1.0 / 3))) - VectorLog.log(positive);
  }

  private static double smallRemainder(double t) {
    double sum = 0;
    for (int k = 11; k >= 4; k--) {
      sum = 1.0 / k - t * sum;
    }
    return t * t * (t * t) * sum;
  }

  /** Uses (1 + 0.1t)^2 for 1 + 0.2t, which makes the margin negative for every t up to -1. */
  private static double margin(double z, double uniform, double spread, double weight) {
    double t = spread * z;
    double root = z * z * (1 + 0.1 * t);
    return (uniform - Doubles.NEARLY_ONE) * (1 + t) - weight * root * root;
  }

  private static double cube(double t, double d) {
    double v = 1 + t;
    return d * v * (v * v);
  }

  private static double cubeNearOne(double t, double d) {
    return d + d * (t * (3 + t * (3 + t)));
  }

  @Override
  void attempt(long[] words, double[] values, double[] margins, int count, Scratch scratch) {
    normal().block(words, values, count, scratch);
    Doubles.oneToTwoOfLane(words, margins, count, scratch);
    marginPass(values, margins, count, spread, weight);
    if (d < LARGE) {
      cubePass(values, count, spread, d);
    } else {
      cubeNearOnePass(values, count, spread, d);
    }
  }

  /**
   * The candidate of each word, and its margin, for shapes that differ. They mean something only
   * for a shape from 1 up to {@link #LARGE}.
   */
  static void attempt(
      long[] words,
      double[] shapes,
      double[] values,
      double[] margins,
      int count,
      Scratch scratch) {
    double[] spreads = scratch.first();
    normal().block(words, values, count, scratch);
    Doubles.oneToTwoOfLane(words, margins, count, scratch);
    spreadPass(shapes, spreads, count);
    marginPass(values, margins, spreads, count);
    cubePass(values, shapes, spreads, count);
  }

  private static void spreadPass(double[] shapes, double[] spreads, int count) {
    for (int i = 0; i < count; i++) {
      spreads[i] = spread(d(shapes[i]));
    }
  }

  private static void marginPass(double[] z, double[] uniforms, double[] spreads, int count) {
    for (int i = 0; i < count; i++) {
      uniforms[i] = margin(z[i], uniforms[i], spreads[i], weight(spreads[i]));
    }
  }

  private static void marginPass(
      double[] z, double[] uniforms, int count, double spread, double weight) {
    for (int i = 0; i < count; i++) {
      uniforms[i] = margin(z[i], uniforms[i], spread, weight);
    }
  }

  private static void cubePass(double[] values, int count, double spread, double d) {
    for (int i = 0; i < count; i++) {
      values[i] = cube(spread * values[i], d);
    }
  }

  private static void cubePass(double[] values, double[] shapes, double[] spreads, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = cube(spreads[i] * values[i], d(shapes[i]));
    }
  }

  private static void cubeNearOnePass(double[] values, int count, double spread, double d) {
    for (int i = 0; i < count; i++) {
      values[i] = cubeNearOne(spread * values[i], d);
    }
  }
}
