package dev.variate.distributions.numerics.elementary;

/** log(1 + x) as the logarithm of the rounded sum, corrected for what the rounding lost. */
final class Log1pKernel {
  private Log1pKernel() {}

  static double log1p(double x) {
    if (Math.abs(x) < 0x1p-9) {
      return x + LogKernel.beyondLinear(x);
    }
    double sum = 1 + x;
    if (sum > 0 && sum <= Double.MAX_VALUE) {
      return LogKernel.logPlus(Double.doubleToRawLongBits(sum), (x - (sum - 1)) / sum);
    }
    return LogKernel.log(sum);
  }
}
