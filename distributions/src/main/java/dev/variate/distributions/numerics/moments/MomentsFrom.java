package dev.variate.distributions.numerics.moments;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.timesPower;
import static dev.variate.distributions.numerics.elementary.Scaled.timesExp;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.sqrt;

import dev.variate.api.Moments;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.core.DD;

/** {@link Moments} from the other forms in which they may be known. */
public final class MomentsFrom {
  private MomentsFrom() {}

  /** From E[X] to E[X⁴], held in double-double because the central moments cancel. */
  public static Moments raw(DD m1, DD m2, DD m3, DD m4) {
    DD square = m1.square();
    DD variance = m2.subtract(square);
    DD third = m3.subtract(m1.multiply(m2.multiply(3).subtract(square.multiply(2))));
    DD fourth =
        m4.subtract(m1.multiply(m3).multiply(4))
            .add(square.multiply(m2.multiply(6).subtract(square.multiply(3))));
    double second = variance.doubleValue();
    double excess = fourth.subtract(variance.square().multiply(3)).doubleValue();
    return Moments.withStandardDeviation(
        m1.doubleValue(),
        sqrt(second),
        third.doubleValue() / second / sqrt(second),
        excess / second / second);
  }

  /** Of points with masses, whose total need not be 1. */
  public static Moments masses(double[] points, double[] masses) {
    DD[] sums = {DD.ZERO, DD.ZERO, DD.ZERO, DD.ZERO, DD.ZERO};
    for (int i = 0; i < points.length; i++) {
      DD term = DD.of(masses[i]);
      for (int power = 0; power < sums.length; power++) {
        sums[power] = sums[power].add(term);
        term = term.multiply(points[i]);
      }
    }
    DD total = sums[0];
    return raw(
        sums[1].divide(total), sums[2].divide(total), sums[3].divide(total), sums[4].divide(total));
  }

  /**
   * From the means of the Hermite polynomials He₁ to He₄. These vanish for a standard normal
   * variable, so one that is nearly normal keeps the digits of its tiny skewness and kurtosis.
   */
  public static Moments hermite(double h1, double h2, double h3, double h4) {
    double square = h1 * h1;
    double variance = 1 + (h2 - square);
    double third = h3 - h1 * (3 * h2 - 2 * square);
    double fourth = h4 - 4 * h1 * h3 - 3 * h2 * h2 + square * (12 * h2 - 6 * square);
    return Moments.withStandardDeviation(
        h1, sqrt(variance), third / variance / sqrt(variance), fourth / variance / variance);
  }

  /**
   * Of scale e^shift X, from log E[X] to log E[X⁴], for a positive X whose spread is not small
   * relative to its mean. A moment that diverges has an infinite logarithm.
   */
  public static Moments logRaw(
      double scale, double shift, double l1, double l2, double l3, double l4) {
    double mean = timesExp(scale, shift + l1);
    if (l2 == POSITIVE_INFINITY) {
      return Moments.withStandardDeviation(mean, l2, NaN, NaN);
    }
    // Each central moment as a fraction of the raw one.
    double second = -expm1(2 * l1 - l2);
    double third = 1 - 3 * exp(l1 + l2 - l3) + 2 * exp(3 * l1 - l3);
    double fourth =
        l4 == POSITIVE_INFINITY
            ? 1
            : 1 - 4 * exp(l1 + l3 - l4) + 6 * exp(2 * l1 + l2 - l4) - 3 * exp(4 * l1 - l4);
    return Moments.withStandardDeviation(
        mean,
        timesExp(scale, shift + l2 / 2) * sqrt(second),
        timesExp(third / second / sqrt(second), l3 - 1.5 * l2),
        timesExp(fourth / second / second, l4 - 2 * l2) - 3);
  }

  /**
   * From the expected value of any function. Distances are measured from the mode, so that a mean
   * very close to it keeps its digits.
   */
  public static Moments expectation(
      double mode, ToDoubleFunction<DoubleUnaryOperator> expectation) {
    double shift = expectation.applyAsDouble(k -> k - mode);
    double[] about = new double[5];
    for (int order = 1; order <= 4; order++) {
      int power = order;
      about[order] = expectation.applyAsDouble(k -> timesPower(1, k - mode - shift, power));
    }
    // The first moment is the rounding error of the shift.
    double variance = about[2] - about[1] * about[1];
    double third = about[3] - 3 * about[1] * about[2];
    double fourth = about[4] - 4 * about[1] * about[3];
    return Moments.withVariance(
        expectation.applyAsDouble(k -> k),
        variance,
        third / variance / sqrt(variance),
        fourth / variance / variance - 3);
  }

  /**
   * Of a distribution whose upper tail falls as x^-index, from formulas that hold only where the
   * moments exist. Those of order {@code index} and above diverge.
   */
  public static Moments powerTail(double index, Moments formulas) {
    double diverging = index > 2 ? POSITIVE_INFINITY : NaN;
    return new Moments(
        index > 1 ? formulas.mean() : POSITIVE_INFINITY,
        index > 2 ? formulas.variance() : POSITIVE_INFINITY,
        index > 2 ? formulas.standardDeviation() : POSITIVE_INFINITY,
        index > 3 ? formulas.skewness() : diverging,
        index > 4 ? formulas.kurtosis() : diverging);
  }
}
