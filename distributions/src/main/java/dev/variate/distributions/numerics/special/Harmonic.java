package dev.variate.distributions.numerics.special;

import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Elementary.pow;

/** Harmonic numbers of real order. */
public final class Harmonic {
  private static final int TERMS = 32;

  /** The coefficients of y⁻², y⁻⁴ and so on in ψ(y + 1) - log y - 1 / (2y). */
  private static final double[] ASYMPTOTIC = {-1.0 / 12, 1.0 / 120, -1.0 / 252, 1.0 / 240};

  private Harmonic() {}

  /** H(x) = ψ(x + 1) + γ for x at least 0, with all its digits near 0 too. */
  public static double number(double x) {
    // H(x) sums 1 / k - 1 / (k + x); what follows the first terms is a difference of two ψ.
    double growth = log1p(x / TERMS);
    double sum = growth + expm1(-growth) / (2 * TERMS);
    for (int i = 1; i <= ASYMPTOTIC.length; i++) {
      sum += ASYMPTOTIC[i - 1] * expm1(-2 * i * growth) / pow(TERMS, 2 * i);
    }
    for (int k = TERMS; k >= 1; k--) {
      sum += x / (k + x) / k;
    }
    return sum;
  }
}
