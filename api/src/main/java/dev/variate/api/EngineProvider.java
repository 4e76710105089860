package dev.variate.api;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Makes an engine available by name. Annotate it with {@code AutoService(EngineProvider.class)}; a
 * named module also needs a {@code provides} entry.
 */
public interface EngineProvider extends Plugin {
  /**
   * The number of 32-bit integers in the state. It is 0 for an engine whose state cannot be read,
   * which then has no snapshot and no copy.
   */
  int stateLength();

  /**
   * An algorithm that continues from this state. It may keep the array, whose length {@link
   * #checkStateLength} has passed.
   *
   * @throws IllegalArgumentException if the engine could never be in that state, or would stick
   */
  Algorithm restore(int[] state);

  /**
   * A freshly seeded algorithm; by default the whole state is hashed from the seed.
   *
   * @throws IllegalArgumentException if the seed would leave the engine stuck
   */
  default Algorithm create(Seed seed) {
    return restore(seed.hashInts(stateLength()));
  }

  /** Refuses a state of the wrong length. Override it only if the length varies. */
  default void checkStateLength(int length) {
    if (length != stateLength()) {
      throw new IllegalArgumentException(
          "state must have " + stateLength() + " words for " + name() + ", but has " + length);
    }
  }

  /** False for a source that draws from the system and so refuses seeds. */
  default boolean isSeedable() {
    return true;
  }

  /** The period in words, such as {@code "2^128 - 1"}. */
  default String period() {
    return "unknown";
  }

  /** What a user should know before choosing this engine. */
  default String weaknesses() {
    return "not assessed";
  }

  /** The seed that this state records, for a layout that has one. */
  default Optional<Seed> seedOf(int[] state) {
    return Optional.empty();
  }

  /**
   * The state that a NumPy {@code bit_generator.state} document describes.
   *
   * @param fields its numbers and lists of numbers by innermost key, such as {@code inc}
   * @throws IllegalArgumentException if a field is missing or wrong, or NumPy lacks this engine
   */
  default int[] stateFromNumpy(Map<String, List<BigInteger>> fields) {
    throw new IllegalArgumentException("bit_generator " + name() + " is not one of NumPy's");
  }
}
