package dev.variate.distributions.profiles.stdlib;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

import dev.variate.api.Engine;
import dev.variate.distributions.profiles.method.ProductPoisson;
import dev.variate.distributions.profiles.method.Rounds;

/** stdlib's Poisson values. */
final class PoissonMethod {
  private PoissonMethod() {}

  static double next(Engine engine, double mean) {
    return mean < 30 ? ProductPoisson.next(engine, mean) : transformedRejection(engine, mean);
  }

  /** PTRD: Hormann, "The transformed rejection method for Poisson random variables" (1993). */
  private static double transformedRejection(Engine engine, double mean) {
    double deviation = sqrt(mean);
    double b = 0.931 + 2.53 * deviation;
    double a = -0.059 + 0.02483 * b;
    double hat = 1.1239 + 1.1328 / (b - 3.4);
    double boxHeight = 0.9277 - 3.6224 / (b - 2);
    for (int round = 0; ; round = Rounds.after(round)) {
      HatPoint point = HatPoint.draw(engine, boxHeight);
      double k = Math.floor(point.offset(a, b) + mean + 0.445);
      if (point.inBox()) {
        return k;
      }
      if (k < 0 || (point.margin() < 0.013 && point.v() > point.margin())) {
        continue;
      }
      double v = point.height(hat, a, b);
      if (k < 10
          ? log(v) <= k * log(mean) - mean - log(Factorials.of(k))
          : log(v * deviation) <= logScaledMass(k, mean)) {
        return k;
      }
    }
  }

  /** The logarithm of the mass at k times the standard deviation, by Stirling's series. */
  private static double logScaledMass(double k, double mean) {
    return (k + 0.5) * log(mean / k)
        + (-mean - Factorials.LOG_SQRT_TWO_PI + k)
        - (1.0 / 12 - 1 / (360 * k * k)) / k;
  }
}
