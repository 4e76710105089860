package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;
import dev.variate.api.words.DerivedWords;

/**
 * The standardised sum of many uniforms, by rejection from the normal.
 *
 * <p>By Edgeworth's series, the density over the normal's is 1 - (z^4 - 6z^2 + 3) / 20n + ...,
 * which lies between 1 - (z^4 + 4) / 20n and 1 + 0.32 / n. Those bounds settle all but 0.7 / n of
 * the candidates. For the rest the density is found by inverting the characteristic function.
 */
final class LargeUniformSum extends RejectionDraw {
  /** The bounds hold from here, and adding up the uniforms is no longer much quicker. */
  static final int LEAST = 128;

  /** The trapezoid rule with this step adds only the density 24 standard deviations away. */
  private static final double STEP = Math.PI / 12;

  /** The characteristic function is below 1e-18 from this many steps on. */
  private static final int STEPS = 35;

  private final double n;

  LargeUniformSum(double n) {
    this.n = n;
  }

  @Override
  boolean isSqueezed() {
    return true;
  }

  @Override
  boolean rarelyFails() {
    return true;
  }

  @Override
  double attempt(long word) {
    double z = normal().sample(word);
    double uniform = Doubles.oneToTwo(DerivedWords.lane(word, 1));
    return signBit(margin(z, uniform, 1 / n)) == 0 || signBit(exactTest(word)) == 0
        ? z
        : Double.NaN;
  }

  @Override
  double exactTest(long word) {
    double u = 2 - Doubles.oneToTwo(DerivedWords.lane(word, 1));
    return densityOverNormal(normal().sample(word)) - u * (1 + 0.32 / n);
  }

  private static double margin(double z, double uniform, double inverse) {
    return (uniform - 1) - inverse * (0.52 + 0.05 * (z * z) * (z * z));
  }

  /** The error in the density itself is about 1e-16. */
  double densityOverNormal(double z) {
    double excess = 0;
    for (int k = STEPS; k > 0; k--) {
      double t = k * STEP;
      // Only the difference from the normal's function is integrated, so rounding shrinks with n.
      double difference = StrictMath.expm1(n * logSincRemainder(3 * t * t / n));
      excess += VectorExp.exp(-0.5 * t * t, 1) * difference * StrictMath.cos(t * z);
    }
    return 1 + VectorExp.exp(0.5 * z * z, 1) * excess * STEP * Math.sqrt(2 / Math.PI);
  }

  /** log(sin(y) / y) + y^2 / 6, given y^2. */
  private static double logSincRemainder(double square) {
    double series = 1;
    for (int k = 12; k > 1; k--) {
      series = 1 - series * square / (2 * k * (2 * k + 1));
    }
    return StrictMath.log1p(-series * square / 6) + square / 6;
  }

  @Override
  void attempt(long[] words, double[] values, double[] margins, int count, Scratch scratch) {
    normal().block(words, values, count, scratch);
    Doubles.oneToTwoOfLane(words, margins, count, scratch);
    marginPass(values, margins, count, 1 / n);
  }

  private static void marginPass(double[] z, double[] uniforms, int count, double inverse) {
    for (int i = 0; i < count; i++) {
      uniforms[i] = margin(z[i], uniforms[i], inverse);
    }
  }
}
