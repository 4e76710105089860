package dev.variate.distributions.numerics.incomplete;

import dev.variate.distributions.numerics.special.Gaussian;

/**
 * Temme's uniform asymptotic expansion, for the middle of a gamma or beta law of large shapes.
 *
 * <p>Write the deviance as size × η²/2, and let s be the distance from the peak, scaled so that s ≈
 * η. For both laws s s' = η (1 + skew s - bend s²), which gives the power series of η / s; the tail
 * is its integral against a normal density, taken by parts. The backward recurrence for that is
 * from Gil, Segura and Temme, "Efficient and accurate algorithms for the computation and inversion
 * of the incomplete gamma function ratios" (2012). The series converges for |η| up to 3.5.
 */
final class UniformExpansion {
  private final double[] series;

  /** Gamma has skew 1 and bend 0; beta, peaking at p = 1 - q, has skew q - p and bend p q. */
  UniformExpansion(double skew, double bend, int pairsOfTerms) {
    int terms = 2 * pairsOfTerms;
    double[] s = new double[terms + 2];
    double[] square = new double[terms + 3];
    s[1] = 1;
    square[2] = 1;
    for (int k = 2; k < s.length; k++) {
      square[k + 1] = 2 * (skew * s[k - 1] - bend * square[k - 1]) / (k + 1);
      double known = 0;
      for (int i = 2; i < k; i++) {
        known += s[i] * s[k + 1 - i];
      }
      s[k] = (square[k + 1] - known) / 2;
    }
    series = new double[terms + 1];
    series[0] = 1;
    for (int k = 1; k <= terms; k++) {
      for (int i = 1; i <= k; i++) {
        series[k] -= s[i + 1] * series[k - i];
      }
    }
  }

  /** The tail beyond a point on the given side of the peak, over the kernel at that point. */
  double tailRatio(double size, double deviance, boolean upper) {
    double root = Math.sqrt(size);
    double normal = Math.sqrt(2 * deviance);
    double eta = (upper ? normal : -normal) / root;
    double inverse = 1 / size;
    // Even and odd powers have separate recurrences, which the processor runs side by side.
    double even = 0;
    double odd = 0;
    double evenSum = 0;
    double oddSum = 0;
    for (int k = series.length - 3; k >= 0; k -= 2) {
      even = series[k + 1] + (k + 2) * inverse * even;
      odd = series[k + 2] + (k + 3) * inverse * odd;
      evenSum = evenSum * (eta * eta) + even;
      oddSum = oddSum * (eta * eta) + odd;
    }
    double sum = evenSum + eta * oddSum;
    double leading = Gaussian.millsRatio(normal) * (1 + odd * inverse);

    return (leading + (upper ? sum : -sum) / root) / root;
  }
}
