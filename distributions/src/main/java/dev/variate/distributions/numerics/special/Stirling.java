package dev.variate.distributions.numerics.special;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Elementary.pow;

import dev.variate.distributions.numerics.elementary.MathConstants;

/**
 * The error of Stirling's approximation to the gamma function. Densities built on it do not cancel
 * at large parameters (Loader, "Fast and accurate computation of binomial probabilities", 2000).
 */
public final class Stirling {
  /** From here on the asymptotic series has full precision. */
  static final int SERIES_FROM = 10;

  /** The series' coefficients of 1/x, 1/x^3, ...: B(2k) / (2k (2k - 1)). */
  private static final double[] SERIES = {
    1.0 / 12,
    -1.0 / 360,
    1.0 / 1260,
    -1.0 / 1680,
    1.0 / 1188,
    -691.0 / 360360,
    1.0 / 156,
    -3617.0 / 122400,
    43867.0 / 244188
  };

  private static final double[] AT_HALVES = new double[2 * SERIES_FROM];

  static {
    for (int i = 0; i < AT_HALVES.length; i++) {
      AT_HALVES[i] = i == 0 ? Double.POSITIVE_INFINITY : byRecurrence(i / 2.0);
    }
  }

  private Stirling() {}

  /** log Γ(x + 1) - (x + 1/2) log x + x - log √(2π), for x above 0. */
  public static double error(double x) {
    if (!(x < SERIES_FROM)) {
      return series(x);
    }
    int halves = (int) (2 * x);
    return halves == 2 * x ? AT_HALVES[halves] : byRecurrence(x);
  }

  /** x^x e^-x / Γ(x): the greatest density of the logarithm of a gamma variable of shape x. */
  public static double peak(double x) {
    if (x < 0.5) {
      double ratio = x / (x + 1);
      return peak(x + 1) * Math.E * pow(ratio, x) * ratio;
    }
    return Math.sqrt(x / MathConstants.TWO_PI) * exp(-error(x));
  }

  /** error(x + h) - error(x) for x from 10, with full relative precision however small h is. */
  static double errorChange(double x, double h) {
    double u = 1 / x;
    double v = 1 / (x + h);
    double quotient = 1; // (u^n - v^n) / (u - v) for n = 1, 3, 5, ...
    double power = v;
    double sum = 0;
    for (double coefficient : SERIES) {
      sum += coefficient * quotient;
      quotient = u * u * quotient + (u + v) * power;
      power *= v * v;
    }
    return -h * u * v * sum;
  }

  /** x (log x - ψ(x)), where ψ is the digamma function; it falls from 1 to 1/2. */
  public static double digammaGap(double x) {
    if (x < SERIES_FROM) {
      double step = x < 1 ? 1 - x * logOfNextOver(x) : (0.5 - x * fall(x)) / (x + 0.5);
      return step + x / (x + 1) * digammaGap(x + 1);
    }
    double sum = 0;
    for (int k = SERIES.length - 1; k >= 0; k--) {
      sum = sum / (x * x) + (2 * k + 1) * SERIES[k];
    }
    return 0.5 + sum / x;
  }

  private static double series(double x) {
    double inverse = 1 / x;
    double square = inverse * inverse;
    double sum = 0;
    for (int k = x > 500 ? 2 : SERIES.length - 1; k >= 0; k--) {
      sum = sum * square + SERIES[k];
    }
    return sum * inverse;
  }

  private static double byRecurrence(double x) {
    int steps = SERIES_FROM - (int) x;
    double sum = series(x + steps);
    for (int k = steps - 1; k >= 0; k--) {
      sum += fall(x + k);
    }
    return sum;
  }

  /** error(x) - error(x + 1) = (x + 1/2) log(1 + 1/x) - 1. */
  private static double fall(double x) {
    if (x < 2.5) {
      return (x + 0.5) * logOfNextOver(x) - 1;
    }
    double v = 1 / (2 * x + 1);
    return v * v * Deviance.atanhRemainder(v * v);
  }

  private static double logOfNextOver(double x) {
    return x < 0x1p-60 ? -log(x) : log1p(1 / x);
  }
}
