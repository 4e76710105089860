package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;

/**
 * β (w + √(w² + 1))² for w = α Z / 2. The sum cancels for a w far below 0, which a large α makes
 * common. It is then written as 1 / h + (w + |w|) with h = |w| + √(w² + 1), which holds for either
 * sign and so needs no branch.
 */
public final class BirnbaumSaundersDraw extends TransformedDraw {
  /** Up to this α / 2, the plain sum loses five bits at Z = -5. */
  private static final double NARROW = 0.5;

  private final double half;
  private final double beta;

  /** The distribution with this shape and scale. */
  public BirnbaumSaundersDraw(double alpha, double beta) {
    super(normal());
    this.half = alpha / 2;
    this.beta = beta;
  }

  @Override
  double apply(double z) {
    return half <= NARROW ? narrow(half * z, beta) : wide(z, half, 1 / half / half, beta);
  }

  @Override
  void apply(double[] values, int count, Scratch scratch) {
    if (half <= NARROW) {
      narrowPass(values, count, half, beta);
    } else {
      widePass(values, count, half, 1 / half / half, beta);
    }
  }

  private static double narrow(double w, double beta) {
    double base = w + Math.sqrt(w * w + 1);
    return beta * base * base;
  }

  /** α / 2 stays outside the root, where its square could overflow. */
  private static double wide(double z, double half, double inverseSquare, double beta) {
    double h = half * (Math.abs(z) + Math.sqrt(z * z + inverseSquare));
    double base = 1 / h + half * (z + Math.abs(z));
    return beta * base * base;
  }

  private static void narrowPass(double[] values, int count, double half, double beta) {
    for (int i = 0; i < count; i++) {
      values[i] = narrow(half * values[i], beta);
    }
  }

  private static void widePass(
      double[] values, int count, double half, double inverseSquare, double beta) {
    for (int i = 0; i < count; i++) {
      values[i] = wide(values[i], half, inverseSquare, beta);
    }
  }
}
