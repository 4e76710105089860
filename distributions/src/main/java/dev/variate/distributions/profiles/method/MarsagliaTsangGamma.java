package dev.variate.distributions.profiles.method;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

import dev.variate.api.Profile.BulkDraws;
import dev.variate.api.Profile.Draws;
import dev.variate.distributions.numerics.elementary.Elementary;

/**
 * Gamma values of scale 1 and a shape of 1 or more: Marsaglia and Tsang, "A simple method for
 * generating gamma variables" (2000). A value is d times the cube of a shifted normal value.
 */
public final class MarsagliaTsangGamma implements BulkDraws {
  /** The paper's constant in the squeeze, the cheap test that accepts most proposals. */
  public static final double SQUEEZE = 0.0331;

  private final UniformDoubles uniforms;
  private final Draws normals;
  private final double squeeze;
  private final double d;
  private final double c;

  /** The method on these standard normal values, with this constant in the squeeze. */
  public MarsagliaTsangGamma(UniformDoubles uniforms, Draws normals, double shape, double squeeze) {
    this.uniforms = uniforms;
    this.normals = normals;
    this.squeeze = squeeze;
    d = shape - 1.0 / 3;
    c = 1 / sqrt(9 * d);
  }

  @Override
  public double next() {
    return next(1);
  }

  /** It draws ahead, so the normal values must come from the same {@link UniformDoubles}. */
  @Override
  public void fill(double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      uniforms.expect(to - i);
      out[i] = next(1);
    }
  }

  /** A value of this scale. The scale multiplies d first, which decides the last bit. */
  public double next(double scale) {
    for (int round = 0; ; round = Rounds.after(round)) {
      double z = normals.next();
      double t = 1 + c * z;
      if (t > 0) {
        double v = t * t * t;
        double square = z * z;
        double u = uniforms.next();
        if (u < 1 - squeeze * square * square || accepts(u, square, v)) {
          return scale * d * v;
        }
      }
    }
  }

  /** The test with StrictMath's logarithm. A quicker one decides unless their rounding could. */
  private boolean accepts(double u, double square, double v) {
    double margin = 0.5 * square + d * (1 - v + Elementary.log(v)) - Elementary.log(u);
    return Math.abs(margin) > 1e-11 * (d + 1)
        ? margin > 0
        : log(u) < 0.5 * square + d * (1 - v + log(v));
  }
}
