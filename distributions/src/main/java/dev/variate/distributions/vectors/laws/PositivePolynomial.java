package dev.variate.distributions.vectors.laws;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;

import dev.variate.distributions.numerics.elementary.MathConstants;
import java.util.Arrays;

/** A polynomial whose coefficients are positive or 0, and may lie far beyond the doubles. */
final class PositivePolynomial {
  /** A weight in the recurrence, from the step n and the power k. */
  interface Weight {
    double at(int n, int k);
  }

  private static final int OF_ZERO = Integer.MIN_VALUE / 4;

  private final double[] fractions;
  private final int[] exponents;

  /**
   * Starts from the constant 1. Step n, from 1 on, makes coefficient k the sum of {@code stay}
   * times itself and {@code rise} times coefficient k - 1, for each k up to n.
   */
  PositivePolynomial(int steps, Weight stay, Weight rise) {
    fractions = new double[steps + 1];
    exponents = new int[steps + 1];
    Arrays.fill(exponents, 1, steps + 1, OF_ZERO);
    fractions[0] = 1;
    for (int n = 1; n <= steps; n++) {
      for (int k = n; k >= 0; k--) {
        int lower = k == 0 ? OF_ZERO : exponents[k - 1];
        int common = Math.max(exponents[k], lower);
        double sum = stay.at(n, k) * Math.scalb(fractions[k], exponents[k] - common);
        sum += k == 0 ? 0 : rise.at(n, k) * Math.scalb(fractions[k - 1], lower - common);
        exponents[k] = sum == 0 ? OF_ZERO : common + Math.getExponent(sum);
        fractions[k] = Math.scalb(sum, -Math.getExponent(sum));
      }
    }
  }

  /** The logarithm of the value at e to this power. */
  double logAt(double logX) {
    double[] terms = new double[fractions.length];
    Arrays.setAll(
        terms,
        k -> log(fractions[k]) + exponents[k] * MathConstants.LN_2 + (k == 0 ? 0 : k * logX));
    double top = Arrays.stream(terms).max().orElseThrow();
    return top + log(Arrays.stream(terms).map(term -> exp(term - top)).sum());
  }
}
