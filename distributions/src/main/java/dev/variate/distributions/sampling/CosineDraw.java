package dev.variate.distributions.sampling;

/**
 * The raised cosine on [-1, 1], with no rejection. A uniform u is kept with probability cos^2(pi u
 * / 2) and otherwise becomes 1 - u, where the density is the sin^2 that is left over (Devroye 1986,
 * II.5.4, on exploiting symmetry).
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
    return choose(u, SineKernel.sine(u), Doubles.oneToTwo(Lanes.of(word, 1)));
  }

  @Override
  void block(long[] words, double[] values, int count, Scratch scratch) {
    double[] sines = scratch.first();
    double[] coins = scratch.second();
    scratch.bits().oneToTwo(words, values, count);
    Affine.pass(values, count, -Doubles.NEARLY_ONE, 1);
    System.arraycopy(values, 0, sines, 0, count);
    SineKernel.sine(sines, count);
    scratch.bits().oneToTwo(words, 1, coins, count);
    choosePass(values, sines, coins, count);
  }

  /** The coin, in [1, 2), gives the sign by its half and the choice by its place in that half. */
  private static double choose(double u, double sine, double coin) {
    double half = Math.floor(2 * coin);
    double kept = Math.floor(2 * coin - half - 0x1.ffffffffffffp-1 * sine * sine) + 1;
    return (2 * half - 5) * (1 - kept - u);
  }

  private static void choosePass(double[] values, double[] sines, double[] coins, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = choose(values[i], sines[i], coins[i]);
    }
  }
}
