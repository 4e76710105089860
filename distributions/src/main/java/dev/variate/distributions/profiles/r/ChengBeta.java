package dev.variate.distributions.profiles.r;

import static dev.variate.distributions.numerics.elementary.Elementary.exp;
import static dev.variate.distributions.numerics.elementary.Elementary.log;
import static java.lang.StrictMath.sqrt;

import dev.variate.api.Profile.Draws;
import dev.variate.distributions.profiles.method.Rounds;

/**
 * R's beta values: BB and BC of Cheng, "Generating beta variates with nonintegral shape parameters"
 * (1978). Both propose log-logistic odds. The constants have the paper's few digits.
 */
record ChengBeta(StandardVariates standard, double alpha, double beta) implements Draws {
  private static final double LOG_4 = 1.3862944;

  @Override
  public double next() {
    double a = Math.min(alpha, beta);
    double b = Math.max(alpha, beta);
    if (a > 1) {
      double w = bothAboveOne(a, b);
      return (alpha <= beta ? w : b) / (b + w);
    }
    double w = oneUpToOne(a, b);
    return (alpha <= beta ? a : w) / (a + w);
  }

  /** BB. */
  private double bothAboveOne(double a, double b) {
    double sum = a + b;
    double lambda = sqrt((sum - 2) / (2 * a * b - sum));
    for (int round = 0; ; round = Rounds.after(round)) {
      double u = standard.uniform();
      double z = u * u * standard.uniform();
      double v = lambda * log(u / (1 - u));
      double w = Math.min(a * exp(v), Double.MAX_VALUE);
      double r = (a + 1 / lambda) * v - LOG_4;
      double squeeze = a + r - w;
      if (squeeze + 2.609438 >= 5 * z
          || squeeze >= log(z)
          || r + sum * log(sum / (b + w)) >= log(z)) {
        return w;
      }
    }
  }

  /** BC. */
  private double oneUpToOne(double a, double b) {
    double sum = a + b;
    double lambda = 1 / a;
    double d = 1 + b - a;
    double lowerLimit = d * (0.0138889 + 0.0416667 * a) / (b * lambda - 0.777778);
    double upperLimit = 0.25 + (0.5 + 0.25 / d) * a;
    for (int round = 0; ; round = Rounds.after(round)) {
      double u = standard.uniform();
      double u2 = standard.uniform();
      double z = u * u * u2;
      boolean sure = u >= 0.5 && z <= 0.25;
      if (sure || (u < 0.5 ? u2 / 4 + z - u * u2 < lowerLimit : z < upperLimit)) {
        double v = lambda * log(u / (1 - u));
        double w = Math.min(b * exp(v), Double.MAX_VALUE);
        if (sure || sum * (log(sum / (a + w)) + v) - LOG_4 >= log(z)) {
          return w;
        }
      }
    }
  }
}
