package dev.variate.distributions.profiles.method;

import dev.variate.api.Engine;

/** Poisson values for a small mean, by multiplying uniforms (Knuth, TAOCP 3.4.1). */
public final class ProductPoisson {
  private ProductPoisson() {}

  /** One value. A value of k takes k + 1 uniforms. */
  public static int next(Engine engine, double mean) {
    double limit = StrictMath.exp(-mean);
    int count = 0;
    for (double product = engine.nextDouble(); product > limit; product *= engine.nextDouble()) {
      count = Rounds.after(count);
    }
    return count;
  }
}
