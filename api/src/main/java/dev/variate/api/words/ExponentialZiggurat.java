package dev.variate.api.words;

/** The standard exponential as a function of one word. */
public final class ExponentialZiggurat {
  private ExponentialZiggurat() {}

  /** The value of this word. */
  public static double sample(long word) {
    return -StrictMath.log(Words.openUnit(word));
  }
}
