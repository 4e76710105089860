package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.Words;

/**
 * Functions of one uniform u in (0, 1). Its grid is symmetric, so both tails are equally resolved.
 */
abstract class InversionDraw extends Draw {
  /** log(u / (1 - u)). */
  static final Draw LOG_ODDS = new Odds().log();

  /** sin(pi u / 2). */
  static final Draw SINE = new Sine();

  /** tan(pi (u - 1/2)). */
  static final Draw TANGENT = new Tangent();

  abstract double apply(double u);

  abstract void apply(double[] values, int count, Scratch scratch);

  @Override
  public final double sample(long word) {
    return apply(Words.openUnit(word));
  }

  @Override
  final void block(long[] words, double[] values, int count, Scratch scratch) {
    Doubles.oneToTwo(words, values, count, scratch);
    AffineDraw.pass(values, count, -Doubles.NEARLY_ONE, 1);
    apply(values, count, scratch);
  }

  private static final class Odds extends InversionDraw {
    @Override
    boolean isWellScaled() {
      return true;
    }

    @Override
    double apply(double u) {
      return u / (1 - u);
    }

    @Override
    void apply(double[] values, int count, Scratch scratch) {
      for (int i = 0; i < count; i++) {
        values[i] = apply(values[i]);
      }
    }
  }

  private static final class Sine extends InversionDraw {
    @Override
    double apply(double u) {
      return VectorSine.sine(u);
    }

    @Override
    void apply(double[] values, int count, Scratch scratch) {
      VectorSine.sine(values, count);
    }
  }

  /** The cosine is the sine of the exact complement, so it keeps its digits near the poles. */
  private static final class Tangent extends InversionDraw {
    @Override
    double apply(double u) {
      double v = 2 * u - 1;
      return VectorSine.sine(v) / VectorSine.sine(1 - Math.abs(v));
    }

    @Override
    void apply(double[] values, int count, Scratch scratch) {
      double[] cosines = scratch.first();
      angles(values, cosines, count);
      VectorSine.sine(values, count);
      VectorSine.sine(cosines, count);
      CombinedDraw.divide(values, cosines, count);
    }

    private static void angles(double[] values, double[] complements, int count) {
      for (int i = 0; i < count; i++) {
        double v = 2 * values[i] - 1;
        values[i] = v;
        complements[i] = 1 - Math.abs(v);
      }
    }
  }
}
