package dev.variate.api.words;

/** The standard exponential as a function of one word. */
public final class ExponentialZiggurat {
  /** The layers under exp(-|x|), whose signed values follow the Laplace distribution. */
  public static final Ziggurat LAYERS = Ziggurat.under(ZigguratDensity.EXPONENTIAL);

  private ExponentialZiggurat() {}

  /** The value of this word, which is never zero. */
  public static double sample(long word) {
    return Math.abs(LAYERS.sample(word));
  }
}
