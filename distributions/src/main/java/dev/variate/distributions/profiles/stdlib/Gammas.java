package dev.variate.distributions.profiles.stdlib;

import static dev.variate.distributions.profiles.stdlib.Powers.pow;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

import dev.variate.api.Engine;
import dev.variate.distributions.profiles.method.DoornikZiggurat;
import dev.variate.distributions.profiles.method.Rounds;

/**
 * Marsaglia and Tsang, "A simple method for generating gamma variables" (2000). A shape below 1 is
 * raised by 1, and the value shrunk by a power of a uniform.
 */
record Gammas(Engine engine, DoornikZiggurat normals) {
  Gammas(Setup setup) {
    this(setup.engine(), setup.newZiggurat());
  }

  double next(double shape, double rate) {
    double d = offset(shape);
    return (1 / rate) * d * cube(d) * shrinkage(shape);
  }

  double chiSquare(double k) {
    return next(k / 2, 0.5);
  }

  /** A value of rate 1 as stdlib's beta draws it: the shrinkage comes first. */
  double nextForBeta(double shape) {
    double shrinkage = shrinkage(shape);
    double d = offset(shape);
    return d * cube(d) * shrinkage;
  }

  private static double offset(double shape) {
    return (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
  }

  private double shrinkage(double shape) {
    return shape < 1 ? pow(engine.nextDouble(), 1 / shape) : 1;
  }

  private double cube(double d) {
    double c = 1 / sqrt(9 * d);
    for (int round = 0; ; round = Rounds.after(round)) {
      double z = normals.next();
      double t = 1 + c * z;
      if (t > 0) {
        double v = t * (t * t);
        double square = z * z;
        double u = engine.nextDouble();
        // The paper has 0.0331. This tighter squeeze is still under the density.
        if (u < 1 - 0.331 * square * square || log(u) < 0.5 * square + d * (1 - v + log(v))) {
          return v;
        }
      }
    }
  }
}
