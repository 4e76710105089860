package dev.variate.distributions.profiles.method;

import dev.variate.api.Profile.Draws;

/**
 * Binomial values by sequential search from 0: BINV of Kachitvichyanukul and Schmeiser, "Binomial
 * random variate generation" (1988).
 *
 * @param uniforms the source of uniform values
 * @param r the probability of a success, at most one half
 * @param massAtZero (1 - r)^n, as the library rounds it
 * @param top the greatest value; a search that passes it starts again
 */
public record BinomialInversion(Draws uniforms, double n, double r, double massAtZero, int top)
    implements Draws {
  @Override
  public double next() {
    double q = 1 - r;
    for (int round = 0; ; round = Rounds.after(round)) {
      double u = uniforms.next();
      double mass = massAtZero;
      for (int y = 0; y <= top; y++) {
        if (u <= mass) {
          return y;
        }
        u -= mass;
        mass = ((n - y) * r * mass) / ((y + 1) * q);
      }
    }
  }
}
