package dev.variate.distributions.profiles.numpy;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log1p;

import dev.variate.distributions.profiles.method.Rounds;
import dev.variate.distributions.profiles.method.UniformDoubles;
import java.math.BigDecimal;
import org.apache.commons.numbers.core.DD;

/** NumPy's exponential ziggurat: one word gives the layer and the position. */
final class ZigguratExponential {
  private static final DD TAIL = DD.from(new BigDecimal("7.6971174701310497140446280481"));
  private static final ZigguratTables LAYERS = new ZigguratTables(edges(), 0x1p53, x -> exp(-x));

  private ZigguratExponential() {}

  static double next(UniformDoubles uniforms) {
    for (int round = 0; ; round = Rounds.after(round)) {
      long word = uniforms.nextLong();
      int layer = (int) (word >>> 3) & ZigguratTables.LAST;
      long position = word >>> 11;
      double x = LAYERS.abscissa(layer, position);
      if (LAYERS.isInner(layer, position)) {
        return x;
      }
      double u = uniforms.next();
      if (layer == 0) {
        return TAIL.hi() - log1p(-u);
      }
      if (LAYERS.ordinate(layer, u) < exp(-x)) {
        return x;
      }
    }
  }

  /** The recurrence in extended precision, rounded at the end. */
  private static double[] edges() {
    double[] x = new double[ZigguratTables.COUNT];
    DD edge = TAIL;
    DD height = ExtendedPrecision.exp(TAIL.negate());
    DD area = TAIL.add(1).multiply(height);
    x[0] = TAIL.add(1).hi();
    x[ZigguratTables.LAST] = TAIL.hi();
    for (int i = ZigguratTables.LAST - 1; i > 0; i--) {
      height = height.add(area.divide(edge));
      edge = ExtendedPrecision.log(height).negate();
      x[i] = edge.hi();
    }
    return x;
  }
}
