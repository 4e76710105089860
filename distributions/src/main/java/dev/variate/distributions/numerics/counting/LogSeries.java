package dev.variate.distributions.numerics.counting;

import static dev.variate.distributions.numerics.elementary.Elementary.log;

import dev.variate.distributions.numerics.special.ExponentialIntegral;

/** The remainder of the series of -log(1 - p), in bounded time however near p is to 1. */
public final class LogSeries {
  /** From this term on, the Euler-Maclaurin formula has full precision. */
  private static final int SMOOTH_FROM = 16;

  private LogSeries() {}

  /** The sum of p^(k - first) / k for k from first upward. */
  public static double remainder(double first, double p) {
    double rate = -log(p);
    double sum = 0;
    double power = 1;
    double k = first;
    for (; k < SMOOTH_FROM || rate > 0.5; k++) {
      sum += power / k;
      power *= p;
      if (power < 0x1p-56) {
        return sum;
      }
    }
    // The n-th derivative of exp(-rate x) / x at k, over exp(-rate k) and without its sign.
    double derivative = 1 / k;
    double ratePower = 1;
    double correction = derivative / 2;
    for (int n = 1; n < 2 * PowerSum.BERNOULLI.length; n++) {
      ratePower *= rate;
      derivative = (ratePower + n * derivative) / k;
      correction += n % 2 == 1 ? PowerSum.BERNOULLI[n / 2] * derivative : 0;
    }
    return sum + power * (ExponentialIntegral.scaled(rate * k) + correction);
  }
}
