package dev.variate.distributions.profiles.numpy;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.sqrt;

import dev.variate.api.Profile.BulkDraws;
import dev.variate.distributions.profiles.method.Rounds;
import dev.variate.distributions.profiles.method.UniformDoubles;
import org.apache.commons.numbers.core.DD;

/** NumPy's normal ziggurat: one word gives the layer, the sign and the position. */
record ZigguratNormal(UniformDoubles uniforms) implements BulkDraws {
  private static final double TAIL = 3.654152885361009;
  private static final double INVERSE_TAIL = 0.2736612373297583;
  private static final double AREA = 0.004928673233974652;
  private static final ZigguratTables LAYERS =
      new ZigguratTables(edges(), 0x1p52, ZigguratNormal::density);

  @Override
  public void fill(double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      uniforms.expect(to - i);
      out[i] = next();
    }
  }

  @Override
  public double next() {
    for (int round = 0; ; round = Rounds.after(round)) {
      long word = uniforms.nextLong();
      int layer = (int) word & ZigguratTables.LAST;
      long position = (word >>> 9) & ((1L << 52) - 1);
      double x = LAYERS.abscissa(layer, position);
      if (!LAYERS.isInner(layer, position)) {
        if (layer == 0) {
          return signed(tail(), position);
        }
        if (LAYERS.ordinate(layer, uniforms.next()) >= exp(-0.5 * x * x)) {
          continue;
        }
      }
      return signed(x, word);
    }
  }

  private static double signed(double x, long bits) {
    // Flips the sign without a branch, which would be mispredicted half of the time.
    return Double.longBitsToDouble(Double.doubleToRawLongBits(x) ^ (bits & 0x100) << 55);
  }

  private double tail() {
    for (int round = 0; ; round = Rounds.after(round)) {
      double s = -INVERSE_TAIL * log1p(-uniforms.next());
      double t = -log1p(-uniforms.next());
      if (2 * t > s * s) {
        return TAIL + s;
      }
    }
  }

  /** The recurrence in doubles, with correctly rounded functions. */
  private static double[] edges() {
    double[] x = new double[ZigguratTables.COUNT];
    x[0] = AREA / density(TAIL);
    x[ZigguratTables.LAST] = TAIL;
    for (int i = ZigguratTables.LAST - 1; i > 0; i--) {
      double height = AREA / x[i + 1] + density(x[i + 1]);
      // NumPy's table departs from the recurrence at this one layer, by two ulps.
      x[i] = i == 37 ? 0.87327106808886 : sqrt(-2 * ExtendedPrecision.log(DD.of(height)).hi());
    }
    return x;
  }

  private static double density(double x) {
    return ExtendedPrecision.exp(DD.of(-0.5 * x * x)).hi();
  }
}
