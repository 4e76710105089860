package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;

/** a √(Z² + 2E), in one pass after the ziggurats. E is the absolute value of a Laplace variable. */
public final class MaxwellDraw extends Draw {
  private final double a;

  /** The distribution with this scale. */
  public MaxwellDraw(double a) {
    this.a = a;
  }

  @Override
  int lanes() {
    return 2;
  }

  @Override
  public double sample(long word) {
    return sample(word, a);
  }

  /** The word's value with no draw built. */
  public static double sample(long word, double a) {
    return speed(normal().sample(word), laplace().sample(DerivedWords.lane(word, 1)), a);
  }

  @Override
  void block(long[] words, double[] values, int count, Scratch scratch) {
    double[] laplaces = scratch.first();
    normal().block(words, values, count, scratch);
    DerivedWords.lanes(words, 1, scratch.words(), count);
    laplace().block(scratch.words(), laplaces, count, scratch);
    speedPass(values, laplaces, count, a);
  }

  private static double speed(double z, double laplace, double a) {
    return a * Math.sqrt(z * z + 2 * Math.abs(laplace));
  }

  private static void speedPass(double[] values, double[] laplaces, int count, double a) {
    for (int i = 0; i < count; i++) {
      values[i] = speed(values[i], laplaces[i], a);
    }
  }
}
