package dev.variate.distributions.composed.laws;

import dev.variate.api.Sampler;

/**
 * Two affine maps of a sampler's values, in one pass. Their coefficients are not multiplied out,
 * which would round differently.
 *
 * @param inner the first map, whose divisor is 1
 */
record AffineSampler(Sampler source, AffineMap inner, AffineMap outer) implements Sampler {
  static Sampler of(Sampler source, AffineMap map) {
    if (source instanceof AffineSampler last) {
      AffineMap before = last.outer;
      if (before.location() == 0 && Math.abs(map.scale()) == 1 && map.divisor() == 1) {
        // A shift or a change of sign after a product joins it with no change to any bit.
        AffineMap both =
            new AffineMap(map.location(), map.scale() * before.scale(), before.divisor());
        return new AffineSampler(last.source, last.inner, both);
      } else if (last.inner.equals(AffineMap.IDENTITY) && before.divisor() == 1) {
        return new AffineSampler(last.source, before, map);
      }
    }
    return new AffineSampler(source, AffineMap.IDENTITY, map);
  }

  @Override
  public double sample(long word) {
    double x = inner.location() + inner.scale() * source.sample(word);
    return outer.divisor() == 1 ? outer.location() + outer.scale() * x : outer.apply(x);
  }

  @Override
  public void fill(long[] words, double[] out, int offset, int count) {
    source.fill(words, out, offset, count);
    double a = inner.location();
    double b = inner.scale();
    if (outer.divisor() != 1) {
      pass(out, offset, offset + count, a, b, outer.location(), outer.scale(), outer.divisor());
    } else if (a != 0 || b != 1) {
      pass(out, offset, offset + count, a, b, outer.location(), outer.scale());
    } else {
      pass(out, offset, offset + count, outer.location(), outer.scale());
    }
  }

  private static void pass(double[] x, int from, int to, double c, double d) {
    for (int i = from; i < to; i++) {
      x[i] = c + d * x[i];
    }
  }

  private static void pass(double[] x, int from, int to, double a, double b, double c, double d) {
    for (int i = from; i < to; i++) {
      x[i] = c + d * (a + b * x[i]);
    }
  }

  private static void pass(
      double[] x, int from, int to, double a, double b, double c, double d, double divisor) {
    for (int i = from; i < to; i++) {
      x[i] = c + d * (a + b * x[i]) / divisor;
    }
  }
}
