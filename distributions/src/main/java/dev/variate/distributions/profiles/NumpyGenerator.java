package dev.variate.distributions.profiles;

import dev.variate.api.Engine;
import dev.variate.api.Profile;
import dev.variate.api.Seed;
import dev.variate.api.snapshots.StreamPosition;
import dev.variate.distributions.profiles.method.Fills;
import dev.variate.distributions.profiles.numpy.GeneratorMethods;
import dev.variate.distributions.profiles.numpy.NumpyMethods;
import dev.variate.distributions.profiles.numpy.NumpyProfile;

/**
 * NumPy 2.4's {@code Generator}.
 *
 * <pre>{@code
 * NumpyGenerator rng = NumpyGenerator.defaultRng(42);   // rng = np.random.default_rng(42)
 * double[] noise = rng.normal(0, 1, 100);
 * long die = rng.integers(1, 7);
 * }</pre>
 */
public final class NumpyGenerator extends NumpyRandom {
  private static final Profile PROFILE = new NumpyProfile();

  /** {@code Generator(bit_generator)}, such as on the engine {@code philox}, which it advances. */
  public NumpyGenerator(Engine engine) {
    this(start(PROFILE, engine));
  }

  private NumpyGenerator(StreamPosition position) {
    super(position);
  }

  /** {@code default_rng(seed)}. */
  public static NumpyGenerator defaultRng(long seed) {
    return defaultRng(Seed.of(seed));
  }

  /**
   * {@code default_rng(seed)} for a larger integer or a list. A child seed gives a spawned stream.
   */
  public static NumpyGenerator defaultRng(Seed seed) {
    return new NumpyGenerator(start(PROFILE, seed));
  }

  /** Continues from a snapshot, or from NumPy's {@code bit_generator.state} as JSON. */
  public static NumpyGenerator fromJSON(String json) {
    return new NumpyGenerator(resume(PROFILE, json));
  }

  @Override
  public NumpyGenerator copy() {
    return new NumpyGenerator(copyOfPosition());
  }

  /** An integer from 0 up to but not including {@code high}. */
  public long integers(long high) {
    return integers(0, high);
  }

  /** An integer from {@code low} up to but not including {@code high}. */
  public long integers(long low, long high) {
    return integersIn(low, high).getAsLong();
  }

  /** That many such integers. */
  public long[] integers(long low, long high, int size) {
    return Fills.longs(integersIn(low, high), size);
  }

  @Override
  NumpyMethods methods() {
    return new GeneratorMethods(engine());
  }
}
