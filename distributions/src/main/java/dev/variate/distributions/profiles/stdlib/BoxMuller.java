package dev.variate.distributions.profiles.stdlib;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;

import dev.variate.api.Engine;
import dev.variate.api.Profile.Draws;
import dev.variate.api.Profile.Request;
import dev.variate.distributions.profiles.method.Rounds;
import dev.variate.distributions.profiles.method.SpareNormal;

/** Normal values in pairs, by Box and Muller (1958). The sine comes first; the cosine is spare. */
record BoxMuller(Engine engine, SpareNormal spare) implements Draws {
  static Draws open(Request request) {
    SpareNormal spare = SpareNormal.of(request);
    return spare.carriedBy(new BoxMuller(request.engine(), spare));
  }

  @Override
  public double next() {
    if (spare.isPresent()) {
      return spare.take();
    }
    for (int round = 0; ; round = Rounds.after(round)) {
      double u = engine.nextDouble();
      double angle = 2 * Math.PI * engine.nextDouble();
      if (u > 0) {
        double radius = sqrt(-2 * log(u));
        spare.keep(radius * cos(angle));
        return radius * sin(angle);
      }
    }
  }
}
