package dev.variate.distributions.profiles.numpy;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.pow;

import dev.variate.api.Engine;
import dev.variate.distributions.profiles.method.Rounds;

/** NumPy's beta values: a ratio of gammas, or Johnk's method (1964) for shapes up to 1. */
final class BetaMethod {
  private static final double TWO_POINT_SHAPE = 3e-103;

  private BetaMethod() {}

  static double next(Engine engine, double a, double b) {
    if (a > 1 || b > 1) {
      double x = StandardGamma.next(engine, a);
      return x / (x + StandardGamma.next(engine, b));
    }
    if (a < TWO_POINT_SHAPE && b < TWO_POINT_SHAPE) {
      return (a + b) * engine.nextDouble() < a ? 1 : 0;
    }
    for (int round = 0; ; round = Rounds.after(round)) {
      double u = engine.nextDouble();
      double v = engine.nextDouble();
      double x = pow(u, 1 / a);
      double y = pow(v, 1 / b);
      if (x + y <= 1 && u + v > 0) {
        return x > 0 && y > 0 ? x / (x + y) : fromLogOdds(log(u) / a - log(v) / b);
      }
    }
  }

  private static double fromLogOdds(double d) {
    return d > 0 ? exp(-log1p(exp(-d))) : exp(d - log1p(exp(d)));
  }
}
