package dev.variate.distributions.numerics.elementary;

/** e^x - 1: Taylor's series near 0, and elsewhere the exponential with 1 taken off its power. */
final class Expm1Kernel {
  private Expm1Kernel() {}

  static double expm1(double x) {
    double size = Math.abs(x);
    if (size < 0x1p-4) {
      return x == 0 ? x : series(x);
    }
    if (size < 50) {
      double steps = ExpKernel.steps(x);
      double power = ExpKernel.power(steps, 0);
      return power - 1 + (Exact.sumError(power, -1) + power * ExpKernel.excess(x, 0, steps));
    }
    return x < 0 ? -1 : ExpKernel.exp(x, 0);
  }

  private static double series(double x) {
    double x2 = x * x;
    double high = 1.0 / 720 + x * (1.0 / 5040) + x2 * (1.0 / 40320 + x * (1.0 / 362880));
    double low = 0.5 + x * (1.0 / 6) + x2 * (1.0 / 24 + x * (1.0 / 120));
    double x4 = x2 * x2;
    return x + x2 * (low + x4 * (high + x4 * (1.0 / 3628800)));
  }
}
