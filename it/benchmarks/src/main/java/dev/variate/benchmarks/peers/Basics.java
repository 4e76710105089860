package dev.variate.benchmarks.peers;

import java.util.function.DoubleSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.LongSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A library's elementary draws. The JIT trusts a record's fields, so this layer costs nothing. */
record Basics(
    DoubleSupplier uniform,
    DoubleSupplier normal,
    DoubleSupplier exponential,
    LongSupplier words,
    IntUnaryOperator below) {

  static Basics of(UniformRandomProvider rng) {
    return new Basics(
        rng::nextDouble,
        ZigguratSampler.NormalizedGaussian.of(rng)::sample,
        ZigguratSampler.Exponential.of(rng)::sample,
        rng::nextLong,
        rng::nextInt);
  }

  static Basics of(RandomGenerator rng) {
    return new Basics(
        rng::nextDouble, rng::nextGaussian, rng::nextExponential, rng::nextLong, rng::nextInt);
  }

  double u() {
    return uniform.getAsDouble();
  }

  double z() {
    return normal.getAsDouble();
  }

  double e() {
    return exponential.getAsDouble();
  }
}
