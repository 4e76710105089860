package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;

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
  private static final double LARGE = 0x1p20;

  private final double d;
  private final double spread;

  /** 3d / 4 times t^4 is this times the fourth power of the standard normal. */
  private final double weight;

  MarsagliaTsang(double shape) {
    d = shape - 1.0 / 3;
    spread = 1 / (3 * Math.sqrt(d));
    weight = spread * spread / 12;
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
    double z = normal().sample(word);
    double uniform = Doubles.oneToTwo(DerivedWords.lane(word, 1));
    if (signBit(margin(z, uniform, spread, weight)) != 0 && signBit(exactMargin(z, uniform)) != 0) {
      return Double.NaN;
    }
    return d < LARGE ? cube(spread * z, d) : cubeNearOne(spread * z, d);
  }

  @Override
  double exactTest(long word) {
    return exactMargin(normal().sample(word), Doubles.oneToTwo(DerivedWords.lane(word, 1)));
  }

  /**
   * The logarithms stay scalar. The JIT compiler unrolls a loop by the lengths that it has seen, so
   * calling the shared block passes with these few values would slow them for every distribution.
   */
  @Override
  void exactTest(long[] words, double[] margins, int count, Scratch scratch) {
    normal().block(words, margins, count, scratch);
    for (int i = 0; i < count; i++) {
      margins[i] = exactMargin(margins[i], Doubles.oneToTwo(DerivedWords.lane(words[i], 1)));
    }
  }

  private double exactMargin(double z, double uniform) {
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

  private static void cubeNearOnePass(double[] values, int count, double spread, double d) {
    for (int i = 0; i < count; i++) {
      values[i] = cubeNearOne(spread * values[i], d);
    }
  }
}
