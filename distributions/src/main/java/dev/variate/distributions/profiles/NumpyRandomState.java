package dev.variate.distributions.profiles;

import dev.variate.api.Engine;
import dev.variate.api.Profile;
import dev.variate.api.Seed;
import dev.variate.api.snapshots.StreamPosition;
import dev.variate.distributions.profiles.method.Fills;
import dev.variate.distributions.profiles.numpy.NumpyLegacyProfile;
import dev.variate.distributions.profiles.numpy.NumpyMethods;
import dev.variate.distributions.profiles.numpy.RandomStateMethods;

/**
 * NumPy's {@code RandomState}, which also stands behind the functions of {@code np.random}.
 *
 * <pre>{@code
 * NumpyRandomState random = new NumpyRandomState(42);   // np.random.seed(42)
 * double[] noise = random.randn(100);
 * int[] order = random.permutation(100);
 * }</pre>
 */
public final class NumpyRandomState extends NumpyRandom {
  private static final Profile PROFILE = new NumpyLegacyProfile();

  /** {@code RandomState(seed)}, for a seed from 0 to 2^32 - 1. */
  public NumpyRandomState(long seed) {
    this(Seed.of(seed));
  }

  /** {@code RandomState(seed)} for an integer or a list. */
  public NumpyRandomState(Seed seed) {
    this(start(PROFILE, seed));
  }

  /** {@code RandomState(bit_generator)}. It advances the engine. */
  public NumpyRandomState(Engine engine) {
    this(start(PROFILE, engine));
  }

  private NumpyRandomState(StreamPosition position) {
    super(position);
  }

  /** Continues from a snapshot, or from either form of NumPy's {@code get_state()} as JSON. */
  public static NumpyRandomState fromJSON(String json) {
    return new NumpyRandomState(resume(PROFILE, json));
  }

  @Override
  public NumpyRandomState copy() {
    return new NumpyRandomState(copyOfPosition());
  }

  /** Starts again from this seed. */
  public void seed(long seed) {
    restart(Seed.of(seed));
  }

  /** The same as {@link #random()}. */
  public double rand() {
    return random();
  }

  /**
   * The same as {@link #random(int)}. An array of several dimensions has these values row by row.
   */
  public double[] rand(int size) {
    return random(size);
  }

  /** The same as {@link #random()}. */
  public double randomSample() {
    return random();
  }

  /** The same as {@link #random(int)}. */
  public double[] randomSample(int size) {
    return random(size);
  }

  /** The same as {@link #standardNormal()}. */
  public double randn() {
    return standardNormal();
  }

  /** The same as {@link #standardNormal(int)}. */
  public double[] randn(int size) {
    return standardNormal(size);
  }

  /** An integer from 0 up to but not including {@code high}. */
  public long randint(long high) {
    return randint(0, high);
  }

  /** An integer from {@code low} up to but not including {@code high}. */
  public long randint(long low, long high) {
    return integersIn(low, high).getAsLong();
  }

  /** That many such integers. */
  public long[] randint(long low, long high, int size) {
    return Fills.longs(integersIn(low, high), size);
  }

  @Override
  NumpyMethods methods() {
    return new RandomStateMethods(engine(), spare());
  }
}
