package dev.variate.distributions.sampling;

import dev.variate.api.scratch.Scratch;

/**
 * log(1 + x) for a finite x from 0: the logarithm of the rounded sum, plus what the rounding lost.
 */
final class Log1pDraw extends TransformedDraw {
  Log1pDraw(Draw source) {
    super(source);
  }

  @Override
  double apply(double x) {
    return VectorLog.log(1 + x) + lost(x);
  }

  @Override
  void apply(double[] values, int count, Scratch scratch) {
    double[] lost = scratch.second();
    sumPass(values, lost, count);
    VectorLog.logOfPositiveNormal(values, count, scratch);
    CombinedDraw.add(values, lost, count);
  }

  private static double lost(double x) {
    double sum = 1 + x;
    return (x - (sum - 1)) / sum;
  }

  private static void sumPass(double[] values, double[] lost, int count) {
    for (int i = 0; i < count; i++) {
      double x = values[i];
      lost[i] = lost(x);
      values[i] = 1 + x;
    }
  }
}
