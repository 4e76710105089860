package dev.variate.distributions.profiles.method;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

import dev.variate.api.Engine;
import dev.variate.api.Profile.Draws;
import java.util.function.IntSupplier;

/**
 * ZIGNOR: Doornik, "An improved ziggurat method to generate normal random samples" (2005). The
 * layer and the position within it come from separate draws, which keeps them independent.
 */
public final class DoornikZiggurat implements Draws {
  private static final int LAYERS = 128;
  private static final double TAIL = 3.442619855899;
  private static final double AREA = 9.91256303526217e-3;
  private static final double[] EDGE = new double[LAYERS + 1];
  private static final double[] INNER_SHARE = new double[LAYERS];

  static {
    EDGE[0] = AREA / density(TAIL);
    EDGE[1] = TAIL;
    for (int i = 2; i < LAYERS; i++) {
      EDGE[i] = sqrt(-2 * log(AREA / EDGE[i - 1] + density(EDGE[i - 1])));
    }
    for (int i = 0; i < LAYERS; i++) {
      INNER_SHARE[i] = EDGE[i + 1] / EDGE[i];
    }
  }

  private final Engine uniforms;
  private final IntSupplier layerWords;

  /** Takes uniform doubles from the engine, and each layer from the low bits of a word. */
  public DoornikZiggurat(Engine uniforms, IntSupplier layerWords) {
    this.uniforms = uniforms;
    this.layerWords = layerWords;
  }

  /** A standard normal value. */
  @Override
  public double next() {
    return next(1);
  }

  /** A normal value with mean 0. The scale is applied first, which decides the last bit. */
  public double next(double sigma) {
    for (int round = 0; ; round = Rounds.after(round)) {
      double v = 2 * uniforms.nextDouble() - 1;
      int layer = layerWords.getAsInt() & (LAYERS - 1);
      if (Math.abs(v) < INNER_SHARE[layer]) {
        return sigma * v * EDGE[layer];
      }
      if (layer == 0) {
        return sigma * (v < 0 ? -tail() : tail());
      }
      double x = v * EDGE[layer];
      double lower = exp(-0.5 * (EDGE[layer] * EDGE[layer] - x * x));
      double upper = exp(-0.5 * (EDGE[layer + 1] * EDGE[layer + 1] - x * x));
      if (upper + uniforms.nextDouble() * (lower - upper) < 1) {
        return sigma * x;
      }
    }
  }

  private double tail() {
    for (int round = 0; ; round = Rounds.after(round)) {
      double x = log(uniforms.nextDouble()) / TAIL;
      double y = log(uniforms.nextDouble());
      if (-2 * y >= x * x) {
        return TAIL - x;
      }
    }
  }

  private static double density(double x) {
    return exp(-0.5 * x * x);
  }
}
