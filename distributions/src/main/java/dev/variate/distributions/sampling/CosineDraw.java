package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;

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
    double u = Doubles.oneToTwo(word) - Doubles.NEARLY_ONE;
    double coin = Doubles.oneToTwo(DerivedWords.lane(word, 1));
    return place(u, turn(SineKernel.sine(u), coin), coin);
  }

  @Override
  void block(long[] words, double[] values, int count, Scratch scratch) {
    double[] sines = scratch.first();
    double[] coins = scratch.second();
    Doubles.oneToTwo(words, values, count, scratch);
    Affine.pass(values, count, -Doubles.NEARLY_ONE, 1);
    System.arraycopy(values, 0, sines, 0, count);
    SineKernel.sine(sines, count);
    Doubles.oneToTwoOfLane(words, coins, count, scratch);
    turnPass(sines, coins, count);
    placePass(values, sines, coins, count);
  }

  /** -1 to reflect and 0 to keep, by the coin's place within its half of [1, 2). */
  private static double turn(double sine, double coin) {
    return Math.floor(2 * coin - Math.floor(2 * coin) - Doubles.NEARLY_ONE * sine * sine);
  }

  /** The coin's half gives the sign. */
  private static double place(double u, double turn, double coin) {
    return (2 * Math.floor(2 * coin) - 5) * (u + turn);
  }

  private static void turnPass(double[] sines, double[] coins, int count) {
    for (int i = 0; i < count; i++) {
      sines[i] = turn(sines[i], coins[i]);
    }
  }

  private static void placePass(double[] values, double[] turns, double[] coins, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = place(values[i], turns[i], coins[i]);
    }
  }
}
