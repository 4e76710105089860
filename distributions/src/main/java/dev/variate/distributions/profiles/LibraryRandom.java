package dev.variate.distributions.profiles;

import static dev.variate.distributions.profiles.method.Refusals.require;

import dev.variate.api.Engine;
import dev.variate.api.Profile;
import dev.variate.api.Seed;
import dev.variate.api.snapshots.SnapshotCodec;
import dev.variate.api.snapshots.StreamPosition;
import dev.variate.distributions.everyday.Rand;
import dev.variate.distributions.profiles.method.SpareNormal;
import dev.variate.distributions.profiles.numpy.NumpyLegacyProfile;
import dev.variate.distributions.profiles.python.PythonProfile;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One stream of another library, on which its calls can be mixed in any order. The calls have that
 * library's names, in camel case, and its parameters and conventions. An instance is for one
 * thread.
 *
 * <p>Bad arguments get an {@link IllegalArgumentException}, and draw nothing.
 */
public abstract sealed class LibraryRandom permits NumpyRandom, PythonRandom, RRandom {
  private static final Map<String, Engine> PROTOTYPES = new ConcurrentHashMap<>();

  private final Profile profile;
  private Engine engine;
  private SpareNormal spare;

  LibraryRandom(StreamPosition position) {
    profile = position.profile();
    engine = Objects.requireNonNull(position.engine(), "engine");
    spare = new SpareNormal(position.carry());
  }

  /** The live engine: drawing from it advances this stream. Seeding again replaces it. */
  public final Engine engine() {
    return engine;
  }

  /**
   * A snapshot from which this class's {@code fromJSON} continues, spare normal included. {@code
   * Registry.fromJSON} opens it too, as the library's uniform values.
   *
   * @throws UnsupportedOperationException if the engine has no state
   */
  public final String toJSON() {
    if (!engine.hasState()) {
      throw new UnsupportedOperationException(
          "a " + engine.name() + " engine has no state to save");
    }
    return codec().write(new StreamPosition(profile, engine, spare.carry()));
  }

  /** An instance that gives the same values from here on, and shares nothing with this one. */
  public abstract LibraryRandom copy();

  @Override
  public final String toString() {
    return profile.name() + " on " + engine;
  }

  final SpareNormal spare() {
    return spare;
  }

  final StreamPosition copyOfPosition() {
    return new StreamPosition(profile, engine.copy(), spare.carry());
  }

  final void restart(Seed seed) {
    engine = seeded(profile, engine, seed);
    spare = new SpareNormal();
  }

  static StreamPosition start(Profile profile, Engine engine) {
    return new StreamPosition(profile, engine, new int[0]);
  }

  static StreamPosition start(Profile profile, Seed seed) {
    // Looking an engine up scans the class path, so one of each kind is kept to seed others from.
    Engine prototype =
        PROTOTYPES.computeIfAbsent(
            profile.defaultEngine(), name -> Rand.named(name, Seed.of(1)).engine());
    return start(profile, seeded(profile, prototype, seed));
  }

  static StreamPosition resume(Profile profile, String json) {
    StreamPosition position = codec().read(json);
    if (position.profile().getClass() != profile.getClass()) {
      throw new IllegalArgumentException(
          "the snapshot must have the profile %s, but has %s"
              .formatted(profile.name(), position.profile().name()));
    }
    boolean keepsSpare = profile instanceof NumpyLegacyProfile || profile instanceof PythonProfile;
    require(
        keepsSpare || position.carry().length == 0,
        "carry must be empty under profile " + profile.name());
    return position;
  }

  private static Engine seeded(Profile profile, Engine kind, Seed seed) {
    Engine engine = kind.reseeded(profile.seedFor(kind.name(), seed));
    if (profile instanceof Profile.OwnSeeding seeding) {
      seeding.initialize(engine);
    }
    return engine;
  }

  private static SnapshotCodec codec() {
    return ServiceLoader.load(SnapshotCodec.class, LibraryRandom.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "JSON snapshots need variate-registry; a shaded jar must merge the files in META-INF/services"));
  }
}
