package dev.variate.distributions.profiles.r;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static java.lang.StrictMath.sqrt;

import dev.variate.api.Profile.Draws;
import dev.variate.distributions.numerics.elementary.Polynomials;
import dev.variate.distributions.profiles.method.BatchedRejection;
import dev.variate.distributions.profiles.method.Rounds;

/**
 * R's gamma values of scale 1. From shape 1 on they come from GD: Ahrens and Dieter, "Generating
 * gamma variates by a modified rejection technique" (1982). A value is (s + t / 2)^2, where t is
 * nearly normal.
 */
final class AhrensDieterGamma implements Draws {
  /** The paper's series for {@link #logQuotient} near 0, from v^7 down to v. */
  private static final double[] NEAR_ZERO = {
    0.1233795, -0.1367177, 0.1423657, -0.1662921, 0.2000062, -0.250003, 0.3333333
  };

  /** The series for q0, from 1 / a^7 down to 1 / a. */
  private static final double[] AT_ZERO = {
    2.424e-4, 2.4511e-4, -7.388e-5, 0.00144121, 0.00801191, 0.02083148, 0.04166669
  };

  private final StandardVariates standard;
  private final double square;
  private final double s;
  private final double q0;

  // The centre, scale and height of the Laplace hat for proposals after the first.
  private final double b;
  private final double sigma;
  private final double c;

  private AhrensDieterGamma(StandardVariates standard, double a) {
    this.standard = standard;
    square = a - 0.5;
    s = sqrt(square);
    q0 = Polynomials.at(AT_ZERO, 1 / a) * (1 / a);
    if (a <= 3.686) {
      b = 0.463 + s + 0.178 * square;
      sigma = 1.235;
      c = 0.195 / s - 0.079 + 0.16 * s;
    } else if (a <= 13.022) {
      b = 1.654 + 0.0076 * square;
      sigma = 1.68 / s + 0.275;
      c = 0.062 / s + 0.024;
    } else {
      b = 1.77;
      sigma = 0.75;
      c = 0.1515 / s;
    }
  }

  static Draws open(StandardVariates standard, double shape) {
    return shape < 1
        ? belowOne(standard, shape)
        : standard.drawingAhead(new AhrensDieterGamma(standard, shape));
  }

  /** GS of Ahrens and Dieter (1974), with exponential values in place of its uniform tests. */
  private static Draws belowOne(StandardVariates standard, double a) {
    double b = 1 + 0.36787944117144233 * a;
    return new BatchedRejection(
        (pairs, length) -> {
          standard.uniformsAndExponentials(pairs, length);
          for (int i = 0; i < length; i += 2) {
            double p = b * pairs[i];
            pairs[i] = p < 1 ? log(p) / a : -log((b - p) / a);
          }
          // A place now holds log x, which is negative, if p was below 1, and otherwise x.
          for (int i = 0; i < length; i += 2) {
            boolean head = pairs[i] < 0;
            double x = head ? exp(pairs[i]) : pairs[i];
            pairs[i] = Math.copySign(x, pairs[i + 1] - (head ? x : (1 - a) * log(x)));
          }
        });
  }

  @Override
  public double next() {
    double t = standard.normal();
    double root = s + 0.5 * (t >= 0 || acceptsNegative(t) ? t : fromHat());
    return root * root;
  }

  private boolean acceptsNegative(double t) {
    double u = standard.uniform();
    return (5.656854 - 12 * s) * u <= t * t * t
        || (s + 0.5 * t > 0 && log(1 - u) <= logQuotient(t));
  }

  private double fromHat() {
    for (int round = 0; ; round = Rounds.after(round)) {
      double e = standard.exponential();
      double u = 2 * standard.uniform() - 1;
      double t = u < 0 ? b - sigma * e : b + sigma * e;
      if (t >= -0.71874483771719) {
        double q = logQuotient(t);
        if (q > 0 && c * Math.abs(u) <= expm1(q) * exp(e - 0.5 * t * t)) {
          return t;
        }
      }
    }
  }

  /** The logarithm of the density of t over the standard normal density. */
  private double logQuotient(double t) {
    double v = t / (2 * s);
    return Math.abs(v) <= 0.25
        ? q0 + 0.5 * t * t * Polynomials.at(NEAR_ZERO, v) * v
        : q0 - s * t + 0.25 * t * t + 2 * square * log(1 + v);
  }
}
