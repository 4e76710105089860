package dev.variate.distributions.sampling;

import static dev.variate.distributions.numerics.elementary.MathConstants.LN_2;

import dev.variate.api.scratch.Scratch;

/**
 * {@code factor * (exp(x) - 1)} or {@code factor * sinh(x)}: exponentials that keep their digits
 * near 0.
 */
final class Expm1Draw extends TransformedDraw {
  private final boolean hyperbolic;
  private final double factor;

  Expm1Draw(Draw source, boolean hyperbolic, double factor) {
    super(source);
    this.hyperbolic = hyperbolic;
    this.factor = factor;
  }

  @Override
  public Draw times(double next) {
    return factor == 1 && next != 0 ? new Expm1Draw(source, hyperbolic, next) : super.times(next);
  }

  @Override
  double apply(double x) {
    if (Math.abs(x) <= VectorExp.MODERATE) {
      return factor * (hyperbolic ? VectorExp.sinh(x) : VectorExp.expm1(x));
    }
    if (hyperbolic) {
      return Math.signum(x) * VectorExp.exp(Math.abs(x) - LN_2, factor);
    }
    return x < 0 ? -factor : VectorExp.exp(x, factor);
  }

  @Override
  void apply(double[] values, int count, Scratch scratch) {
    if (source.maxMagnitude() > VectorExp.MODERATE && !allModerate(values, count)) {
      for (int i = 0; i < count; i++) {
        values[i] = apply(values[i]);
      }
    } else if (hyperbolic) {
      VectorExp.sinh(values, count, factor, scratch);
    } else {
      VectorExp.expm1(values, count, factor, scratch);
    }
  }

  private static boolean allModerate(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      if (Math.abs(values[i]) > VectorExp.MODERATE) {
        return false;
      }
    }
    return true;
  }
}
