package dev.variate.api.words;

/** The standard normal as a function of one word. */
public final class NormalZiggurat {
  private NormalZiggurat() {}

  /** The value of this word. */
  public static double sample(long word) {
    double radius = Math.sqrt(2 * ExponentialZiggurat.sample(word));
    double turn = Words.unit(SplitMix.mix(word + SplitMix.GOLDEN_GAMMA));
    return radius * StrictMath.cos(2 * Math.PI * turn);
  }
}
