package dev.variate.distributions.numerics.counting;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;
import static dev.variate.distributions.numerics.elementary.Elementary.pow;

/** Sums of k^-s in bounded time: a few terms, then the Euler-Maclaurin formula. */
public final class PowerSum {
  /** The Bernoulli numbers B(2j), each divided by (2j)!. */
  static final double[] BERNOULLI = {
    1.0 / 12,
    -1.0 / 720,
    1.0 / 30240,
    -1.0 / 1209600,
    1.0 / 47900160,
    -691.0 / 1307674368000L,
    1.0 / 74724249600L,
    -3617.0 / 10670622842880000.0,
    43867.0 / 5109094217170944000.0,
    -174611.0 / 802857662698291200000.0
  };

  private PowerSum() {}

  /** The sum of (k / first)^-s for k from first to last. It is at least 1, so never underflows. */
  public static double relative(double first, double last, double s) {
    double sum = 0;
    double term = 1;
    double k = first;
    for (int steps = 1; k < 10 + s || k == last; steps++) {
      sum += term;
      if (k == last || term < 0x1p-62) {
        return sum;
      }
      k = first + steps;
      term = exp(-s * log1p(steps / first));
    }
    return sum + term * smooth(k, last, s);
  }

  private static double smooth(double first, double last, double s) {
    if (last == Double.POSITIVE_INFINITY) {
      return first / (s - 1) + (0.5 + correction(first, s));
    }
    double span = log1p((last - first) / first);
    double growth = (1 - s) * span;
    double lastTerm;
    double integral;
    if (Math.abs(growth) < 1) {
      lastTerm = exp(-s * span);
      integral = first * (growth == 0 ? span : expm1(growth) / (1 - s));
    } else {
      lastTerm = pow(last / first, -s);
      integral = (last * lastTerm - first) / (1 - s);
    }
    return integral + (0.5 + correction(first, s) + lastTerm * (0.5 - correction(last, s)));
  }

  /** The terms in the odd derivatives at x, relative to x^-s. */
  private static double correction(double x, double s) {
    double inverse = 1 / x;
    double derivative = s * inverse;
    double sum = 0;
    for (int j = 0; j < BERNOULLI.length; j++) {
      double term = BERNOULLI[j] * derivative;
      sum += term;
      if (Math.abs(term) < 0x1p-56) {
        break;
      }
      derivative *= (s + 2 * j + 1) * inverse * ((s + 2 * j + 2) * inverse);
    }
    return sum;
  }
}
