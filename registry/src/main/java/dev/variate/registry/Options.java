package dev.variate.registry;

import dev.variate.api.Engine;
import dev.variate.api.Seed;
import dev.variate.registry.document.Located;
import dev.variate.registry.document.Settings;
import dev.variate.registry.document.State;
import dev.variate.registry.sampling.SamplingDesign;
import dev.variate.registry.term.Name;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** How to make an engine or a generator. Immutable: each call gives new options. */
public final class Options implements Serializable {
  private static final long serialVersionUID = 1;

  private static final Options DEFAULTS = new Options(null, null, null, true, null, null, null);

  /** A name or an {@link Engine}. */
  private final @Nullable Serializable prng;

  private final @Nullable Seed seed;
  private final @Nullable GivenState state;
  private final boolean copy;
  private final @Nullable String profile;

  /** Only its path counts: the steps from the seed to the child stream. Null for the seed's own. */
  private final @Nullable Seed steps;

  private final @Nullable String sampling;

  /** Both forms are kept, since {@link #copy} may be set before or after the state. */
  @SuppressWarnings("ArrayRecordComponent") // The array's identity is the point.
  private record GivenState(int[] live, int[] asGiven) implements Serializable {}

  private Options(
      @Nullable Serializable prng,
      @Nullable Seed seed,
      @Nullable GivenState state,
      boolean copy,
      @Nullable String profile,
      @Nullable Seed steps,
      @Nullable String sampling) {
    this.prng = prng;
    this.seed = seed;
    this.state = state;
    this.copy = copy;
    this.profile = profile;
    this.steps = steps;
    this.sampling = sampling;
  }

  /** The default engine and profile, with a seed from the system. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /** Uses the engine of this name. */
  public Options prng(String name) {
    return new Options(
        Objects.requireNonNull(name, "prng"), seed, state, copy, profile, steps, sampling);
  }

  /**
   * Uses this very instance; seed and state are ignored. Unless it is an {@link Engine}, the
   * generator has no seed, state or snapshot.
   */
  @SuppressWarnings("overloads") // A lambda's result type tells the two apart.
  public Options prng(RandomGenerator source) {
    return new Options(
        Engine.from(Objects.requireNonNull(source, "prng")),
        seed,
        state,
        copy,
        profile,
        steps,
        sampling);
  }

  /**
   * Uses this source of doubles in [0, 1), as {@link Engine#fromDoubles}; seed and state are
   * ignored.
   */
  @SuppressWarnings("overloads")
  public Options prng(DoubleSupplier source) {
    return prng(Engine.fromDoubles(Objects.requireNonNull(source, "prng")));
  }

  /** Seeds with an integer. */
  public Options seed(long seed) {
    return seed(Seed.of(seed));
  }

  /** Seeds with an integer of any size. */
  public Options seed(BigInteger seed) {
    return seed(Seed.of(seed));
  }

  /** Seeds with text; {@code "1234"} is the integer 1234. */
  public Options seed(String seed) {
    return seed(Seed.of(seed));
  }

  /** Seeds with a list of integers. */
  public Options seed(long[] seed) {
    return seed(Seed.ofList(seed));
  }

  /** Seeds with any seed, such as one that {@link Generator#seed} gave. */
  public Options seed(Seed seed) {
    return new Options(
        prng, Objects.requireNonNull(seed, "seed"), state, copy, profile, steps, sampling);
  }

  /**
   * Uses the seed's child stream with this key. Generators with equal options draw equal words, so
   * give each its own: {@code options.child("arrivals")} and {@code options.child("service")}. It
   * is the stream that a set gives to that key. The seed may be set before or after, and a further
   * call descends further. It cannot be combined with a state or a prng instance.
   */
  public Options child(String key) {
    return new Options(prng, seed, state, copy, profile, stepsSoFar().child(key), sampling);
  }

  /** As {@link #child(String)}, for the child stream with this index. */
  public Options child(long index) {
    return new Options(prng, seed, state, copy, profile, stepsSoFar().child(index), sampling);
  }

  private Seed stepsSoFar() {
    return steps == null ? Seed.of(0) : steps;
  }

  /**
   * Starts from this state, in unsigned 32-bit integers. It wins over a seed, which then serves
   * child streams only.
   */
  public Options state(int[] state) {
    return new Options(
        prng, seed, new GivenState(state, state.clone()), copy, profile, steps, sampling);
  }

  /**
   * Whether the state is copied, as it is by default. If not, the given array is the live state,
   * and all generators that were given it advance one stream.
   */
  public Options copy(boolean copy) {
    return new Options(prng, seed, state, copy, profile, steps, sampling);
  }

  /**
   * Uses this profile's sampling methods and default engine: {@code v1}, {@code numpy} and so on.
   */
  public Options profile(String name) {
    return new Options(
        prng, seed, state, copy, Objects.requireNonNull(name, "profile"), steps, sampling);
  }

  /**
   * Uses this way of sampling: {@code random}, which is the default, {@code inversion}, {@code
   * antithetic}, {@code sobol}, {@code halton} or {@code latin-hypercube(n)}.
   */
  public Options sampling(String name) {
    String known = SamplingDesign.parse(Objects.requireNonNull(name, "sampling")).toString();
    return new Options(prng, seed, state, copy, profile, steps, known);
  }

  @Override
  public String toString() {
    return "Options[prng=%s, seed=%s, state=%s, copy=%s, profile=%s%s%s]"
        .formatted(
            prng,
            seed == null ? null : seed.toLiteral(),
            state == null ? null : state.asGiven().length + " words",
            copy,
            profile,
            steps == null ? "" : ", child=" + steps.path(),
            sampling == null ? "" : ", sampling=" + sampling);
  }

  /** The instance given as the prng, if any. */
  @Nullable Engine instance() {
    return prng instanceof Engine engine ? engine : null;
  }

  /** The array to keep the state in, if it is to be shared. */
  int @Nullable [] sharedState() {
    return copy || state == null ? null : state.live();
  }

  /**
   * Puts these options over the settings. A new seed or child starts afresh, so it ends a state.
   */
  Settings override(Settings settings) {
    Settings named = overrideNames(settings);
    if (steps != null) {
      return named.withSeed(descend(settings, steps.path())).withState(null);
    }
    if (seed == null && state == null) {
      return named;
    }
    return named
        .withSeed(seed == null ? null : Located.of(seed))
        .withState(state == null ? null : Located.of(new State.Words(state.asGiven(), false)));
  }

  private Located<Seed> descend(Settings settings, List<Object> path) {
    Located<Seed> given = seed != null ? Located.of(seed) : settings.seed();
    if (state != null || instance() != null || (given == null && settings.state() != null)) {
      throw new IllegalArgumentException(
          "a child stream descends from a seed, not from a state or a prng instance");
    }
    Located<Seed> parent = given != null ? given : Located.of(Seed.random());
    Seed child = parent.value();
    for (Object step : path) {
      child = step instanceof Long index ? child.child(index) : child.child((String) step);
    }
    return new Located<>(child, parent.place());
  }

  /**
   * As {@link #override}, for a member of a set, whose seed may be the one {@code derived} from the
   * set's.
   */
  Settings overrideMember(Settings member, @Nullable Seed derived) {
    Settings named = overrideNames(member);
    if (seed == null && steps == null) {
      return named;
    }
    Settings afresh = named.state() == null ? named : named.withState(null);
    return derived != null && derived.equals(Located.valueOf(member.seed()))
        ? afresh.withSeed(null)
        : afresh;
  }

  private Settings overrideNames(Settings settings) {
    Settings other = prng instanceof String name ? settings.withPrng(Name.of(name)) : settings;
    if (sampling != null) {
      other = other.withSampling(SamplingDesign.parse(sampling));
    }
    return profile == null ? other : other.withProfile(Name.of(profile));
  }

  /** An engine's words are what every way of sampling starts from. */
  void requireRandomSampling() {
    if (sampling != null && !SamplingDesign.parse(sampling).equals(SamplingDesign.RANDOM)) {
      throw new IllegalArgumentException(
          "the sampling " + sampling + " applies to a generator, not to an engine");
    }
  }

  boolean hasState() {
    return state != null;
  }
}
