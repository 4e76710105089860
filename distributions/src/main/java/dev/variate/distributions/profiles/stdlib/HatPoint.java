package dev.variate.distributions.profiles.stdlib;

import dev.variate.api.Engine;

/**
 * A uniform point of (-0.5, 0.5) by (0, 1), drawn as in Hormann's PTRD and BTRD. The box in its
 * middle is accepted at once, and a point in it takes one uniform rather than two.
 */
record HatPoint(double u, double v, boolean inBox) {
  static HatPoint draw(Engine engine, double boxHeight) {
    double v = engine.nextDouble();
    if (v <= 0.86 * boxHeight) {
      return new HatPoint(v / boxHeight - 0.43, 0, true);
    }
    if (v >= boxHeight) {
      return new HatPoint(engine.nextDouble() - 0.5, v, false);
    }
    double beside = v / boxHeight - 0.93;
    return new HatPoint(Math.signum(beside) * 0.5 - beside, boxHeight * engine.nextDouble(), false);
  }

  /** The distance of u from its nearer limit. */
  double margin() {
    return 0.5 - Math.abs(u);
  }

  /** The proposal's distance from the centre of the hat with these constants. */
  double offset(double a, double b) {
    return (2 * a / margin() + b) * u;
  }

  /** The point's height under the hat of this scale. */
  double height(double scale, double a, double b) {
    return v * scale / (a / (margin() * margin()) + b);
  }
}
