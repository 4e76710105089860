package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;

/**
 * The inverse Gaussian distribution, by Michael, Schucany and Haas (1976). The two roots of their
 * quadratic are the mean times r and over r, so neither needs a subtraction.
 */
public final class WaldDraw extends Draw {
  /** Beyond this ratio the smaller root is lambda / z^2 to the last digit, and always chosen. */
  private static final double HUGE = 1e100;

  /** Half the mean over the shape. */
  private final double ratio;

  private WaldDraw(double ratio) {
    this.ratio = ratio;
  }

  /** The distribution with this mean and shape. */
  public static Draw of(double mu, double lambda) {
    double ratio = mu / lambda / 2;
    return ratio > HUGE ? normal().pow(2).reciprocal(lambda) : new WaldDraw(ratio).times(mu);
  }

  /** The word's value, with no object made. */
  public static double sample(long word, double mu, double lambda) {
    double ratio = mu / lambda / 2;
    return ratio > HUGE ? of(mu, lambda).sample(word) : mu * standard(word, ratio);
  }

  @Override
  int lanes() {
    return 2;
  }

  @Override
  public double sample(long word) {
    return standard(word, ratio);
  }

  private static double standard(long word, double ratio) {
    return choose(root(normal().sample(word), ratio), Doubles.oneToTwo(DerivedWords.lane(word, 1)));
  }

  @Override
  void block(long[] words, double[] values, int count, Scratch scratch) {
    normal().block(words, values, count, scratch);
    rootPass(values, count, ratio);
    double[] uniforms = scratch.first();
    Doubles.oneToTwoOfLane(words, uniforms, count, scratch);
    choosePass(values, uniforms, count);
  }

  private static double root(double z, double ratio) {
    double y = ratio * (z * z);
    return 1 + (y + Math.sqrt(y * (y + 2)));
  }

  /** r with probability 1 / (1 + r), else 1 / r; chosen by arithmetic, which vectorises. */
  private static double choose(double r, double uniform) {
    double inverse = 1 / r;
    double u = uniform - Doubles.NEARLY_ONE;
    double larger = Math.ceil(0.5 * (inverse - u * (1 + inverse)));
    return larger * r + (1 - larger) * inverse;
  }

  private static void rootPass(double[] values, int count, double ratio) {
    for (int i = 0; i < count; i++) {
      values[i] = root(values[i], ratio);
    }
  }

  private static void choosePass(double[] values, double[] uniforms, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = choose(values[i], uniforms[i]);
    }
  }
}
