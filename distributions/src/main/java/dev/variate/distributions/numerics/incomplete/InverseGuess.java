package dev.variate.distributions.numerics.incomplete;

import static dev.variate.distributions.numerics.elementary.Elementary.expm1;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static dev.variate.distributions.numerics.elementary.Elementary.log1p;

import dev.variate.distributions.numerics.elementary.ExtendedDouble;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.numerics.special.LogBeta;
import dev.variate.distributions.numerics.special.LogGamma;

/** Starting points for inverting the incomplete gamma and beta functions, for p up to 1/2. */
final class InverseGuess {
  private InverseGuess() {}

  /** Roughly the x at which Q(a, x), or P(a, x), is p. */
  static ExtendedDouble gamma(double a, double p, boolean upper) {
    if (p == 0) {
      return ExtendedDouble.of(upper ? Double.POSITIVE_INFINITY : 0);
    }
    double cube = a < 1 ? 0 : wilsonHilferty(a, p, upper);
    if (cube > 0.4 * a && cube / 3 < a) {
      return ExtendedDouble.of(cube);
    }
    double logFactorial = LogGamma.logGamma1p(a);
    double target = upper ? log(a) - log(p) - logFactorial : 0;
    if (upper && (a >= 1 || target > 0.7)) {
      // Far out Q is about x^a e^-x / (Γ(a) (x + 1 - a)).
      double x = a < 1 ? target : cube;
      for (int i = 0; i < 2; i++) {
        x = Math.max(0.5, target + a * log(x) - log(x + 1 - a + (a - 1) / (x + 3 - a)));
      }
      return ExtendedDouble.of(x);
    }
    // Near 0, P is about x^a / Γ(a + 1).
    ExtendedDouble first = ExtendedDouble.exp(((upper ? log1p(-p) : log(p)) + logFactorial) / a);
    double share = first.value() / (a + 1);
    return first.times(1 + share * (1 + 1.5 * share));
  }

  /** The cube root of a gamma variable is nearly normal (Wilson and Hilferty, 1931). */
  private static double wilsonHilferty(double a, double p, boolean upper) {
    double normal = Gaussian.quantile(p);
    double t = (upper ? -normal : normal) / (3 * Math.sqrt(a)) - 1 / (9 * a);
    return a + a * (t * (3 + t * (3 + t)));
  }

  /** Roughly the x at which I_x(a, b) is p, for two shapes below 1: a power law at each end. */
  static BetaArgument twoEnded(double p, double a, double lowerLead, double b, double upperLead) {
    boolean low = p < b / (a + b);
    ExtendedDouble edge =
        ExtendedDouble.exp(low ? (log(p) - lowerLead) / a : (log1p(-p) - upperLead) / b);
    // The series' second term gives the odds.
    BetaArgument point =
        BetaArgument.ofOdds(edge.times(1 + edge.value() * (a + b) / (1 + (low ? a : b))));
    return low ? point : point.mirror();
  }

  /** Roughly the x at which I_x(a, b) is p, for other shapes. */
  static BetaArgument beta(double a, double b, double p) {
    if (p == 0) {
      return BetaArgument.of(0, 1);
    }

    double normal = -Gaussian.quantile(p);
    if (Math.min(a, b) > 1 + normal * normal / 2) {
      return nearlyNormal(a, b, normal);
    }
    if (a > b) {
      BetaArgument mirrored = nearlyGamma(b, a, p, true);
      return mirrored.y().value() > 0.3 || b < 1 ? mirrored.mirror() : nearZero(a, b, p);
    }
    BetaArgument point = nearlyGamma(a, b, p, false);
    return point.x().value() * b > 0.1 * a || a < 1 ? point : nearZero(a, b, p);
  }

  /** I is about x^a / (a B(a, b)). */
  private static BetaArgument nearZero(double a, double b, double p) {
    ExtendedDouble x = ExtendedDouble.exp((log(p) + log(a) + LogBeta.logBeta(a, b)) / a);
    return new BetaArgument(x, ExtendedDouble.of(1 - x.value()));
  }

  /** For b well above a, -(b + (a - 1) / 2) log(1 - x) is nearly a gamma variable of shape a. */
  private static BetaArgument nearlyGamma(double a, double b, double p, boolean upper) {
    ExtendedDouble t = gamma(a, p, upper).over(b + (a - 1) / 2);
    double value = t.value();
    return value < 0x1p-60
        ? BetaArgument.ofOdds(t)
        : new BetaArgument(ExtendedDouble.of(-expm1(-value)), ExtendedDouble.exp(-value));
  }

  /** Abramowitz and Stegun, 26.5.22. */
  private static BetaArgument nearlyNormal(double a, double b, double normal) {
    double r = 0.5 / (a - 0.5);
    double s = 0.5 / (b - 0.5);
    double mean = (r + s) / 2;
    double lambda = (normal * normal - 3) / 6;
    double w =
        normal * Math.sqrt(mean * (1 + lambda * mean))
            - (s - r) * (lambda + 5.0 / 6 - 2 * mean / 3);
    return BetaArgument.ofOdds(ExtendedDouble.of(a).over(b)).shift(-2 * w);
  }
}
