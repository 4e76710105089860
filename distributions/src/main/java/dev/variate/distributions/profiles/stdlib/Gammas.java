package dev.variate.distributions.profiles.stdlib;

import dev.variate.distributions.profiles.method.DoornikZiggurat;
import dev.variate.distributions.profiles.method.MarsagliaTsangGamma;
import dev.variate.distributions.profiles.method.UniformDoubles;

/**
 * stdlib's gamma values, by {@link MarsagliaTsangGamma}. A shape below 1 is raised by 1, and the
 * value is then multiplied by a power of a uniform.
 */
record Gammas(UniformDoubles uniforms, DoornikZiggurat normals) {
  /** Ten times the paper's constant. This narrower squeeze still lies under the density. */
  private static final double SQUEEZE = 0.331;

  Gammas(Setup setup) {
    this(new UniformDoubles(setup.engine()), setup.newZiggurat());
  }

  double next(double shape, double rate) {
    return raised(shape).next(1 / rate) * shrinkage(shape);
  }

  double chiSquare(double k) {
    return next(k / 2, 0.5);
  }

  /** A value of rate 1 as stdlib's beta draws it: the uniform comes first. */
  double nextForBeta(double shape) {
    return shrinkage(shape) * raised(shape).next();
  }

  private MarsagliaTsangGamma raised(double shape) {
    return new MarsagliaTsangGamma(uniforms, normals, shape < 1 ? shape + 1 : shape, SQUEEZE);
  }

  private double shrinkage(double shape) {
    return shape < 1 ? Powers.pow(uniforms.next(), 1 / shape) : 1;
  }
}
