package dev.variate.api;

import dev.variate.api.engine.Algorithms;
import dev.variate.api.engine.Bounded;
import dev.variate.api.engine.Bytes;
import dev.variate.api.engine.ForeignDoubles;
import dev.variate.api.engine.ForeignGenerator;
import dev.variate.api.engine.SharedState;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A source of uniform random 64-bit words, with a name, a seed and a state. Every draw is the same
 * on every JDK. An engine is for one thread: give each thread a {@link #child(long) child}.
 *
 * <p>Only the engine named {@code secure} is fit for secrets.
 */
public final class Engine implements PortableRandom, Serializable {
  private static final long serialVersionUID = 1;

  // Java serialization writes a SavedEngine. Kryo copies fields, and would skip transient ones.
  @SuppressWarnings("serial")
  private final @Nullable EngineProvider provider;

  private final @Nullable Seed seed;

  @SuppressWarnings("serial")
  private Algorithm algorithm;

  private Engine(@Nullable EngineProvider provider, @Nullable Seed seed, Algorithm algorithm) {
    this.provider = provider;
    this.seed = seed;
    this.algorithm = algorithm;
  }

  /** The provider's engine, with a seed from the system that {@link #seed} gives back. */
  public static Engine of(EngineProvider provider) {
    Seed seed = Seed.random();
    return new Engine(provider, provider.isSeedable() ? seed : null, provider.create(seed));
  }

  /** The provider's engine, freshly seeded. */
  public static Engine of(EngineProvider provider, Seed seed) {
    if (!provider.isSeedable()) {
      throw new IllegalArgumentException(
          provider.name() + " draws from the system and takes no seed; choose another prng");
    }
    return new Engine(provider, seed, provider.create(seed));
  }

  /**
   * The provider's engine, continuing from a copy of the state.
   *
   * @param seed the seed that the state grew from, if known; child streams derive from it
   */
  public static Engine restore(EngineProvider provider, int[] state, @Nullable Seed seed) {
    Algorithm algorithm = SharedState.restore(provider, state);
    return new Engine(
        provider, seed != null ? seed : provider.seedOf(state).orElse(null), algorithm);
  }

  /**
   * The provider's engine, keeping its state in this very array. All engines on one array advance
   * one stream. Each call copies the state in and out, so fill arrays where speed matters.
   */
  public static Engine sharing(EngineProvider provider, int[] state) {
    Algorithm shared = new SharedState(provider, state);
    return new Engine(provider, provider.seedOf(state).orElse(null), shared);
  }

  /** An engine as it is, or a view of any other generator, without seed or state. */
  public static Engine from(RandomGenerator source) {
    return source instanceof Engine engine
        ? engine
        : new Engine(null, null, new ForeignGenerator(source));
  }

  /**
   * A view of a source of doubles in [0, 1), without seed or state. The source may be as coarse as
   * 24 bits: a word takes three of its values.
   */
  public static Engine fromDoubles(DoubleSupplier source) {
    return new Engine(null, null, new ForeignDoubles(source));
  }

  /** The registered name, or {@code "foreign"} for a view of another source. */
  public String name() {
    return provider == null ? "foreign" : provider.name();
  }

  /** The plugin that made this engine; a foreign source has none. */
  public Optional<EngineProvider> provider() {
    return Optional.ofNullable(provider);
  }

  /** The seed, or null for a foreign or secure source, or one started from a bare state. */
  public @Nullable Seed seed() {
    return seed;
  }

  /** Whether the state can be read and set, as copies and snapshots need. */
  public boolean hasState() {
    return provider != null && provider.stateLength() > 0;
  }

  /**
   * A copy of the state as unsigned 32-bit integers, or null unless it {@link #hasState has one}.
   */
  public int @Nullable [] state() {
    return hasState() ? algorithm.state() : null;
  }

  /**
   * Continues from a copy of this state. If the state is shared and keeps its length, it is set for
   * all who share it; a state of another length ends the sharing for this engine.
   *
   * @throws IllegalArgumentException if the state is not valid; nothing changes then
   */
  public void setState(int[] state) {
    Algorithm restored = SharedState.restore(stateful(), state);
    if (!(algorithm instanceof SharedState shared && shared.replace(state))) {
      algorithm = restored;
    }
  }

  /** An engine that gives the same draws from here on, and shares nothing with this one. */
  public Engine copy() {
    return new Engine(provider, seed, stateful().restore(algorithm.state()));
  }

  /**
   * The child stream with this index. It depends on the seed and the index alone, not on what has
   * been drawn. For NumPy's engines it is the child that {@code spawn} gives.
   *
   * @throws UnsupportedOperationException if the {@link #seed} is null
   */
  public Engine child(long index) {
    return reseeded(knownSeed().child(index));
  }

  /** The child stream with this key, as {@link #child(long)}. */
  public Engine child(String key) {
    return reseeded(knownSeed().child(key));
  }

  /** A new engine of the same algorithm with another seed. */
  public Engine reseeded(Seed seed) {
    if (provider == null) {
      throw new UnsupportedOperationException("a foreign source cannot be seeded from here");
    }
    return of(provider, seed);
  }

  /** Whether {@link #skip} takes constant or logarithmic time; otherwise it draws each word. */
  public boolean skipsQuickly() {
    return kind() instanceof Algorithm.Skippable;
  }

  /** Has the effect of that many calls of {@link #nextLong()}. */
  public void skip(long words) {
    Algorithms.skip(algorithm, Bounded.checkCount(words));
  }

  /** Has the effect of that many calls of {@link #nextDouble()}. */
  public void skipDoubles(long count) {
    Algorithms.skipDoubles(algorithm, Bounded.checkCount(count));
  }

  /** Whether the algorithm has a published {@link #jump}. */
  public boolean canJump() {
    return kind() instanceof Algorithm.Jumpable;
  }

  /**
   * Moves ahead by the algorithm's published jump distance.
   *
   * @throws UnsupportedOperationException unless it {@link #canJump}
   */
  public void jump() {
    if (!canJump()) {
      throw new UnsupportedOperationException(
          name() + " has no published jump; use a child stream");
    }
    ((Algorithm.Jumpable) algorithm).jump();
  }

  /** Whether {@link #nextDouble()} follows a rule of its own, not the top 53 bits of a word. */
  public boolean hasOwnDoubles() {
    return kind() instanceof Algorithm.OwnDoubles;
  }

  /**
   * This engine as a {@link Random} with the same draws, for code that asks for one. Unlike a plain
   * {@code Random}, it is for one thread and cannot be reseeded: {@link Random#setSeed} throws
   * {@link UnsupportedOperationException}. For another seed, use {@link #reseeded}.
   */
  public Random asRandom() {
    return new RandomView(this);
  }

  /** Puts the next {@code count} words at the start of the array. */
  public void fill(long[] words, int count) {
    if (count < 0 || count > words.length) {
      throw new IllegalArgumentException(
          "count must be from 0 to " + words.length + ", but is " + count);
    }
    algorithm.fill(words, count);
  }

  @Override
  public long nextLong() {
    return algorithm.nextLong();
  }

  @Override
  public int nextInt() {
    return algorithm.nextInt();
  }

  @Override
  public int nextInt(int bound) {
    Bounded.checkRange(0, bound);
    return algorithm.nextInt(bound);
  }

  @Override
  public double nextDouble() {
    return Algorithms.nextDouble(algorithm);
  }

  @Override
  public double nextGaussian() {
    return algorithm.nextGaussian();
  }

  /** Fills the array with the algorithm's 32-bit or 64-bit outputs, lowest byte first. */
  @Override
  public void nextBytes(byte[] bytes) {
    if (kind() instanceof Algorithm.Narrow) {
      Bytes.fill(bytes, Integer.BYTES, algorithm::nextInt);
    } else {
      Bytes.fillInBlocks(bytes, algorithm);
    }
  }

  @Override
  public String toString() {
    return seed == null ? name() : name() + " seeded with " + seed.toLiteral();
  }

  /** The algorithm whose interfaces say what this engine can do. */
  private Algorithm kind() {
    return algorithm instanceof SharedState shared ? shared.current() : algorithm;
  }

  private EngineProvider stateful() {
    if (provider == null || !hasState()) {
      throw new UnsupportedOperationException(
          "the state of a " + name() + " source is not accessible");
    }
    return provider;
  }

  private Seed knownSeed() {
    if (seed == null) {
      throw new UnsupportedOperationException(
          "child streams derive from a seed, and this " + name() + " engine has none");
    }
    return seed;
  }

  private Object writeReplace() throws NotSerializableException {
    if (provider == null || !hasState()) {
      throw new NotSerializableException("a " + name() + " engine has no state to save");
    }
    return new SavedEngine(provider.getClass(), seed, algorithm.state());
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("an engine is read through its saved form");
  }
}
