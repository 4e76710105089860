package dev.variate.distributions.numerics.curves;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.LogSpace.log1mExp;
import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

/**
 * The density and cdf of a sum of more than 64 uniform numbers, at x from 1 to n / 2, in a time
 * that does not grow with n.
 *
 * <p>The Laplace transform ((1 - e^-w) / w)^n is inverted along the line w = s + it through the
 * saddle point. There the integrand is a narrow bell that does not oscillate, and the trapezoidal
 * rule is exact to rounding: Rice (1980), "Distribution of quadratic forms in normal random
 * variables: evaluation by numerical integration", SIAM J. Sci. Stat. Comput. 1.
 */
final class UniformSumContour {
  /** The step, in widths of the bell, and the number of steps. */
  private static final double STEP = 0.2;

  private static final int STEPS = 70;

  /** The cdf's integrand has a pole at 0; the line stays this many widths away. */
  private static final double CLEARANCE = 1.5;

  /** Below this s the sum is measured from its mean, and above it from 0. */
  private static final double CENTRED = 2;

  private record Complex(double re, double im) {
    Complex times(Complex other) {
      return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Complex logOfOnePlus() {
      return new Complex(log1p(max(re * (2 + re) + im * im, -1)) / 2, StrictMath.atan2(im, 1 + re));
    }
  }

  private UniformSumContour() {}

  static double logPdf(double n, double x) {
    return logIntegral(n, x, saddle(n, x), false);
  }

  static double logCdf(double n, double x) {
    return logIntegral(n, x, max(saddle(n, x), CLEARANCE / sqrt(n / 12)), true);
  }

  private static double logIntegral(double n, double x, double s, boolean cumulative) {
    double step = STEP / sqrt(n * variance(s));
    double peak =
        s < CENTRED ? centredExponent(n, x, s, 0).re : n * (log1mExp(-s) - log(s)) + s * x;
    double sum = 0.5;
    for (int i = 1; i <= STEPS; i++) {
      double t = i * step;
      Complex exponent = s < CENTRED ? centredExponent(n, x, s, t) : relativeExponent(n, x, s, t);
      double size = exp(s < CENTRED ? min(exponent.re - peak, 0) : exponent.re);
      if (size < 1e-18) {
        break;
      }
      double wave = StrictMath.cos(exponent.im);
      // The cdf's transform is the density's over w.
      sum +=
          size
              * (cumulative
                  ? (wave + t / s * StrictMath.sin(exponent.im)) / (1 + t / s * (t / s))
                  : wave);
    }
    return peak + log(sum * step / PI / (cumulative ? s : 1));
  }

  /** The logarithm of the integrand, n log(sinh(w/2) / (w/2)) + w (x - n/2). */
  private static Complex centredExponent(double n, double x, double s, double t) {
    Complex square = new Complex((s - t) * (s + t) / 4, s * t / 2);
    Complex series = new Complex(0, 0);
    for (int k = 32; k > 0; k -= 2) {
      double divisor = k * (k + 1.0);
      series = square.times(new Complex((1 + series.re) / divisor, series.im / divisor));
    }
    Complex one = series.logOfOnePlus();
    return new Complex(n * one.re + s * (x - n / 2), n * one.im + t * (x - n / 2));
  }

  /** The logarithm of the integrand over its value at t = 0. */
  private static Complex relativeExponent(double n, double x, double s, double t) {
    double odds = 1 / expm1(s);
    double halfSine = StrictMath.sin(t / 2);
    Complex above =
        new Complex(2 * odds * halfSine * halfSine, odds * StrictMath.sin(t)).logOfOnePlus();
    Complex below = new Complex(0, t / s).logOfOnePlus();
    return new Complex(n * (above.re - below.re), n * (above.im - below.im) + t * x);
  }

  /** The s at which a uniform number, tilted by e^(-su), has the mean x / n. */
  private static double saddle(double n, double x) {
    double mean = x / n;
    double r = (n - 2 * x) / n;
    // Cohen's (1991) approximation to the inverse Langevin function, then Newton's method.
    double s = r * (3 - r * r) / (mean * (1 + r));
    for (int i = 0; i < 5; i++) {
      double excess =
          s < 0.02
              ? r / 2 - s / 12 * (1 - s * s / 60 * (1 - s * s / 42))
              : 1 / s - 1 / expm1(s) - mean;
      s += excess / variance(s);
    }
    return s;
  }

  /** The variance of that tilted number. */
  private static double variance(double s) {
    return s < 0.02 ? (1 - s * s / 20) / 12 : 1 / (s * s) + 1 / (expm1(s) * expm1(-s));
  }
}
