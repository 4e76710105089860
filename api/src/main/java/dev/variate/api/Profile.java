package dev.variate.api;

import java.util.List;
import java.util.Optional;

/**
 * Another library's sampling methods, so that a seed gives that library's values. Annotate it with
 * {@code AutoService(Profile.class)}; a named module also needs a {@code provides} entry.
 */
public interface Profile extends Plugin {
  /** The name of the engine to use when none is given. */
  String defaultEngine();

  /** The names of the distributions that it samples, as their providers spell them. */
  List<String> distributions();

  /** Providers for those of its names that exist under this profile only. */
  default List<DistributionProvider> ownDistributions() {
    return List.of();
  }

  /**
   * Starts or resumes drawing one of its {@link #distributions}.
   *
   * @throws IllegalArgumentException if it cannot serve these parameters, this engine or this carry
   */
  Draws open(Request request);

  /** The seed to give the named engine, where the library reads seeds differently from it. */
  default Seed seedFor(String engine, Seed seed) {
    return seed;
  }

  /** A seed from the system, of a kind that the library accepts too. */
  default Seed randomSeed() {
    return Seed.random();
  }

  /** The name under which the library's own reader knows a distribution; one of its aliases. */
  default String snapshotName(String distribution) {
    return distribution;
  }

  /** Whether the library's own reader wants the named engine's state as an {@code Int32Array}. */
  default boolean hasSignedState(String engine) {
    return false;
  }

  /** What to draw, and from where. */
  interface Request {
    /** One of {@link Profile#distributions}. */
    String name();

    /** The distribution's parameters, already found valid by its provider. */
    Parameters parameters();

    /** The engine to draw from. */
    Engine engine();

    /** What {@link Draws#carry} returned, if these draws resume earlier ones. */
    Optional<int[]> carry();

    /** Looks up a registered engine, for a method that keeps an inner one. */
    EngineProvider engineProvider(String name);
  }

  /** A run of values, drawn from the engine in the library's order. */
  @FunctionalInterface
  interface Draws {
    /** The next value. */
    double next();

    /**
     * What it holds beside the engine's state, such as a spare normal or an inner engine, as
     * unsigned 32-bit integers. It must serve the same distribution with other parameters too.
     */
    default int[] carry() {
      return new int[0];
    }

    /** Forgets values drawn ahead, because the engine was given another state. */
    default void discardSpare() {}
  }

  /** Draws that fill an array faster than single calls would. */
  interface BulkDraws extends Draws {
    /**
     * Has the effect of setting {@code out[i] = next()} for each {@code i} from {@code from} up to
     * but not including {@code to}, on the engine and the carry too.
     */
    void fill(double[] out, int from, int to);
  }

  /** A profile whose library turns a seed into a state by a rule that the engine does not have. */
  interface OwnSeeding extends Profile {
    /**
     * Gives an engine that was just seeded the state that the library makes of its {@link
     * Engine#seed}. An engine or a kind of seed that the library lacks is left as it is.
     */
    void initialize(Engine engine);
  }
}
