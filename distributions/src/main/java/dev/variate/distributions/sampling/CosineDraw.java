package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;
import dev.variate.api.words.Words;

/**
 * The raised cosine on [-1, 1], with no rejection. A uniform u is kept with probability cos^2(pi u
 * / 2) and otherwise becomes 1 - u, where the density is the sin^2 that is left over.
 */
final class CosineDraw extends Draw {
  static final Draw STANDARD = new CosineDraw();

  private CosineDraw() {}

  @Override
  int lanes() {
    return 2;
  }

  @Override
  public double sample(long word) {
    double u = Words.openUnit(word);
    double uniform = Doubles.oneToTwo(DerivedWords.lane(word, 1));
    return value(u, reflection(VectorSine.sine(u), uniform), uniform);
  }

  @Override
  void block(long[] words, double[] values, int count, Scratch scratch) {
    double[] sines = scratch.first();
    double[] uniforms = scratch.second();
    Doubles.oneToTwo(words, values, count, scratch);
    AffineDraw.pass(values, count, -Doubles.NEARLY_ONE, 1);
    System.arraycopy(values, 0, sines, 0, count);
    VectorSine.sine(sines, count);
    Doubles.oneToTwoOfLane(words, uniforms, count, scratch);
    reflectionPass(sines, uniforms, count);
    valuePass(values, sines, uniforms, count);
  }

  /** -1 to reflect and 0 to keep. The second uniform's bits after the first decide. */
  private static double reflection(double sine, double uniform) {
    return Math.floor(2 * uniform - Math.floor(2 * uniform) - Doubles.NEARLY_ONE * sine * sine);
  }

  /** The second uniform's first bit gives the sign. */
  private static double value(double u, double reflection, double uniform) {
    return (2 * Math.floor(2 * uniform) - 5) * (u + reflection);
  }

  private static void reflectionPass(double[] sines, double[] uniforms, int count) {
    for (int i = 0; i < count; i++) {
      sines[i] = reflection(sines[i], uniforms[i]);
    }
  }

  private static void valuePass(
      double[] values, double[] reflections, double[] uniforms, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = value(values[i], reflections[i], uniforms[i]);
    }
  }
}
