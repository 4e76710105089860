package dev.variate.distributions.profiles.numpy;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.sqrt;

import dev.variate.api.Engine;
import dev.variate.api.Profile.Draws;
import dev.variate.distributions.profiles.method.Rounds;

/** NumPy's binomial values: the rarer outcome is counted, by inversion or by {@link Btpe}. */
final class BinomialMethod {
  private BinomialMethod() {}

  static Draws open(Engine engine, double n, double p) {
    if (n == 0 || p == 0) {
      return () -> 0;
    }
    double r = Math.min(p, 1 - p);
    Draws rarer = r * n <= 30 ? inversion(engine, n, r) : new Btpe(engine, n, r);
    return p <= 0.5 ? rarer : () -> n - rarer.next();
  }

  private static Draws inversion(Engine engine, double n, double r) {
    double q = 1 - r;
    double first = exp(n * log1p(-r));
    int top = (int) Math.min(n, n * r + 10 * sqrt(n * r * q + 1));
    return () -> {
      for (int round = 0; ; round = Rounds.after(round)) {
        double u = engine.nextDouble();
        double mass = first;
        for (int y = 0; y <= top; y++) {
          if (u <= mass) {
            return y;
          }
          u -= mass;
          mass = ((n - y) * r * mass) / ((y + 1) * q);
        }
      }
    };
  }
}
