package dev.variate.distributions.sampling;

import dev.variate.api.words.ExponentialZiggurat;
import dev.variate.api.words.NormalZiggurat;
import dev.variate.api.words.Ziggurat;

/** The values of a ziggurat, or their sizes. The holders build only the tables that are used. */
final class ZigguratDraw extends Draw {
  static final class Normal {
    static final Draw SIGNED = new ZigguratDraw(NormalZiggurat.LAYERS, false);

    private Normal() {}
  }

  static final class Laplace {
    static final Draw SIGNED = new ZigguratDraw(ExponentialZiggurat.LAYERS, false);
    static final Draw FOLDED = new ZigguratDraw(ExponentialZiggurat.LAYERS, true);

    private Laplace() {}
  }

  private final Ziggurat layers;
  private final boolean folded;

  private ZigguratDraw(Ziggurat layers, boolean folded) {
    this.layers = layers;
    this.folded = folded;
  }

  @Override
  double reach() {
    return Ziggurat.REACH;
  }

  @Override
  public double sample(long word) {
    double value = layers.sample(word);
    return folded ? Math.abs(value) : value;
  }

  @Override
  void block(long[] words, double[] values, int count, Scratch scratch) {
    layers.fill(words, values, count);
    if (folded) {
      Mapped.abs(values, count);
    }
  }
}
