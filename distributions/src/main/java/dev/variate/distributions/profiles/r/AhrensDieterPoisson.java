package dev.variate.distributions.profiles.r;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static java.lang.StrictMath.sqrt;

import dev.variate.distributions.numerics.elementary.Polynomials;
import dev.variate.distributions.numerics.special.Gaussian;
import dev.variate.distributions.profiles.method.Rounds;

/**
 * R's Poisson values. From mean 10 on they come from PD: Ahrens and Dieter, "Computer generation of
 * Poisson deviates from modified normal distributions" (1982).
 */
final class AhrensDieterPoisson {
  private static final int GREATEST_BY_INVERSION = 35;

  /** The paper's series for (log(1 + v) - v) / v^2, from v^7 down. */
  private static final double[] NEAR_MEAN = {
    0.125006, -0.1384794, 0.1421878, -0.1661269, 0.2000118, -0.2500068, 0.3333333, -0.5
  };

  private AhrensDieterPoisson() {}

  static double next(StandardVariates standard, double mean) {
    if (mean == 0) {
      return 0;
    }
    return mean < 10 ? inversion(standard, mean) : modifiedNormal(standard, mean);
  }

  private static double inversion(StandardVariates standard, double mean) {
    for (int round = 0; ; round = Rounds.after(round)) {
      double u = standard.uniform();
      double mass = exp(-mean);
      double sum = mass;
      for (int k = 0; k <= GREATEST_BY_INVERSION; k++) {
        if (u <= sum) {
          return k;
        }
        mass *= mean / (k + 1);
        sum += mass;
      }
    }
  }

  private static double modifiedNormal(StandardVariates standard, double mean) {
    double s = sqrt(mean);
    double k = Math.floor(mean + s * standard.normal());
    if (k >= Math.floor(mean - 1.1484)) {
      return k;
    }
    if (k >= 0) {
      double u = standard.uniform();
      double gap = mean - k;
      if (6 * mean * mean * u >= gap * gap * gap
          || (1 - u) * normalMass(k, mean) <= mass(k, mean)) {
        return k;
      }
    }
    // What the Poisson mass exceeds the normal's by is drawn from a Laplace hat.
    for (int round = 0; ; round = Rounds.after(round)) {
      double e = standard.exponential();
      double u = 2 * standard.uniform() - 1;
      double t = u < 0 ? 1.8 - e : 1.8 + e;
      k = Math.floor(mean + s * t);
      if (t > -0.6744
          && 0.1069 / mean * Math.abs(u) <= (mass(k, mean) - normalMass(k, mean)) * exp(e)) {
        return k;
      }
    }
  }

  /** The Poisson probability of k; from 10 on, by Stirling's series. */
  private static double mass(double k, double mean) {
    if (k < 10) {
      double mass = exp(-mean);
      for (int i = 1; i <= k; i++) {
        mass *= mean / i;
      }
      return mass;
    }
    double g = 1 / (12 * k);
    double v = (mean - k) / k;
    double y =
        Math.abs(v) <= 0.25
            ? k * v * v * Polynomials.at(NEAR_MEAN, v)
            : k * log(1 + v) - (mean - k);
    return exp(y - (g - 4.8 * g * g * g)) * Gaussian.PEAK / sqrt(k);
  }

  /**
   * The probability that the normal proposal has the floor k, by a series of Hermite polynomials.
   */
  private static double normalMass(double k, double mean) {
    double s = sqrt(mean);
    double x = (0.5 - (mean - k)) / s;
    double x2 = x * x;
    double b1 = 1 / (24 * mean);
    double b2 = 0.3 * b1 * b1;
    double b3 = b1 * b2 / 7;
    double series =
        1 + b1 * (x2 - 1) + b2 * ((x2 - 6) * x2 + 3) + b3 * (((x2 - 15) * x2 + 45) * x2 - 15);
    return Gaussian.PEAK / s * exp(-0.5 * x2) * series;
  }
}
