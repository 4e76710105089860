package dev.variate.distributions;

import static dev.variate.distributions.numerics.elementary.Elementary.timesPower;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * Moments of a law that has no formula for them, from its expectation of any function.
 *
 * @param mean the expected value
 * @param variance the expected squared distance from it
 * @param skewness the third standardised moment
 * @param kurtosis the excess kurtosis
 */
record SummedMoments(double mean, double variance, double skewness, double kurtosis) {
  /** Measures from the mode, so that a mean very close to it keeps its small distance. */
  static SummedMoments of(double mode, ToDoubleFunction<DoubleUnaryOperator> expectation) {
    double shift = expectation.applyAsDouble(k -> k - mode);
    double[] about = new double[5];
    for (int order = 1; order <= 4; order++) {
      int power = order;
      about[order] = expectation.applyAsDouble(k -> timesPower(1, k - mode - shift, power));
    }
    // The first moment is what rounding the shift left over.
    double variance = about[2] - about[1] * about[1];
    double third = about[3] - 3 * about[1] * about[2];
    double fourth = about[4] - 4 * about[1] * about[3];
    return new SummedMoments(
        expectation.applyAsDouble(k -> k),
        variance,
        third / variance / Math.sqrt(variance),
        fourth / variance / variance - 3);
  }
}
