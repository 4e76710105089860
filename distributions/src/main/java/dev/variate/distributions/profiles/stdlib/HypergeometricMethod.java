package dev.variate.distributions.profiles.stdlib;

import dev.variate.api.Engine;
import dev.variate.api.Profile.Draws;

/**
 * HIN: Kachitvichyanukul and Schmeiser, "Computer generation of hypergeometric random variates"
 * (1985). It counts the rarer kind within the smaller of the sample and the rest.
 */
final class HypergeometricMethod {
  private HypergeometricMethod() {}

  static Draws open(Setup setup, double total, double good, double sample) {
    double rare = Math.min(good, total - good);
    double common = total - rare;
    double drawn = Math.min(sample, total - sample);
    double top = Math.min(rare, drawn);
    double first =
        Factorials.of(common)
            * Factorials.of(total - drawn)
            / (Factorials.of(total) * Factorials.of(common - drawn));
    setup.require(
        top == 0 || (first > 0 && Double.isFinite(first)),
        "stdlib's factorials overflow for this N, so it gives a constant or hangs");
    Engine engine = setup.engine();
    return () -> {
      double u = engine.nextDouble();
      double mass = first;
      int x = 0;
      for (; x < top && u > mass; x++) {
        u -= mass;
        mass *= (rare - x) * (drawn - x) / ((x + 1) * (common - drawn + 1 + x));
      }
      double goodDrawn = good <= total - good ? x : drawn - x;
      return drawn < sample ? good - goodDrawn : goodDrawn;
    };
  }
}
