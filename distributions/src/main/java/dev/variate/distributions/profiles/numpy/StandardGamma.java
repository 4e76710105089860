package dev.variate.distributions.profiles.numpy;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import dev.variate.api.Engine;
import dev.variate.distributions.profiles.method.Rounds;

/** NumPy's gamma values of scale 1. */
final class StandardGamma {
  private StandardGamma() {}

  static double next(Engine engine, double shape) {
    if (shape == 1) {
      return StandardExponential.next(engine);
    }
    return shape < 1 ? belowOne(engine, shape) : aboveOne(engine, shape);
  }

  /** Rejection from a power law on [0, 1] joined to an exponential tail. */
  private static double belowOne(Engine engine, double shape) {
    for (int round = 0; ; round = Rounds.after(round)) {
      double u = engine.nextDouble();
      double e = StandardExponential.next(engine);
      boolean head = u <= 1 - shape;
      double y = head ? 0 : -log((1 - u) / shape);
      double x = pow(head ? u : 1 - shape + shape * y, 1 / shape);
      if (x <= e + y) {
        return x;
      }
    }
  }

  /** Marsaglia and Tsang, "A simple method for generating gamma variables" (2000). */
  private static double aboveOne(Engine engine, double shape) {
    double d = shape - 1.0 / 3;
    double c = 1 / sqrt(9 * d);
    for (int round = 0; ; round = Rounds.after(round)) {
      double z = StandardNormal.next(engine);
      double t = 1 + c * z;
      if (t > 0) {
        double v = t * t * t;
        double u = engine.nextDouble();
        if (u < 1 - 0.0331 * (z * z) * (z * z) || log(u) < 0.5 * z * z + d * (1 - v + log(v))) {
          return d * v;
        }
      }
    }
  }
}
