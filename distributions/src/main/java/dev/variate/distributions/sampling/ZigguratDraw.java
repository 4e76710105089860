package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.ExponentialZiggurat;
import dev.variate.api.words.NormalZiggurat;
import dev.variate.api.words.Ziggurat;

/** {@code location + scale * x} for the values of a ziggurat, or for their absolute values. */
final class ZigguratDraw extends Draw {
  // Holders, so that only the tables in use are built.
  static final class NormalHolder {
    static final Draw SIGNED = new ZigguratDraw(NormalZiggurat.LAYERS, true, 0, 1);
    static final Draw POSITIVE = new ZigguratDraw(NormalZiggurat.LAYERS, false, 0, 1);

    private NormalHolder() {}
  }

  static final class LaplaceHolder {
    static final Draw SIGNED = new ZigguratDraw(ExponentialZiggurat.LAYERS, true, 0, 1);
    static final Draw POSITIVE = new ZigguratDraw(ExponentialZiggurat.LAYERS, false, 0, 1);

    private LaplaceHolder() {}
  }

  /** Shorter blocks stay scalar, or the JIT compiler would tune the passes for short loops. */
  private static final int SHORTEST_PASS = 64;

  private final Ziggurat layers;
  private final boolean signed;
  private final double location;
  private final double scale;

  private ZigguratDraw(Ziggurat layers, boolean signed, double location, double scale) {
    this.layers = layers;
    this.signed = signed;
    this.location = location;
    this.scale = scale;
  }

  @Override
  boolean isWellScaled() {
    return !signed && isStandard();
  }

  private boolean isStandard() {
    return location == 0 && scale == 1;
  }

  @Override
  public Draw scaled(double nextLocation, double nextScale) {
    return isStandard() && Math.abs(nextLocation) <= AffineDraw.LARGE
        ? new ZigguratDraw(layers, signed, nextLocation, nextScale)
        : super.scaled(nextLocation, nextScale);
  }

  @Override
  double maxMagnitude() {
    return Math.abs(location) + Math.abs(scale) * Ziggurat.MAX_MAGNITUDE;
  }

  @Override
  public double sample(long word) {
    double x = layers.sample(word);
    return location + scale * (signed ? x : Math.abs(x));
  }

  @Override
  void block(long[] words, double[] values, int count, Scratch scratch) {
    fill(words, values, 0, count);
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    if (count < SHORTEST_PASS) {
      for (int i = 0; i < count; i++) {
        out[offset + i] = sample(words[i]);
      }
      return;
    }
    layers.fill(words, out, offset, count);
    if (!signed) {
      absolutePass(out, offset, offset + count, location, scale);
    } else if (!isStandard()) {
      signedPass(out, offset, offset + count, location, scale);
    }
  }

  private static void signedPass(double[] values, int from, int to, double location, double scale) {
    for (int i = from; i < to; i++) {
      values[i] = location + scale * values[i];
    }
  }

  private static void absolutePass(
      double[] values, int from, int to, double location, double scale) {
    for (int i = from; i < to; i++) {
      values[i] = location + scale * Math.abs(values[i]);
    }
  }
}
