package dev.variate.api.words;

/** The standard normal as a function of one word. */
public final class NormalZiggurat {
  /** The layers under exp(-x^2 / 2). */
  public static final Ziggurat LAYERS = Ziggurat.under(ZigguratDensity.NORMAL);

  private NormalZiggurat() {}

  /** The value of this word, which is never zero. */
  public static double sample(long word) {
    return LAYERS.sample(word);
  }
}
