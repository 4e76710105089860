package dev.variate.registry.document;

import dev.variate.api.Seed;
import dev.variate.registry.term.Name;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a document says about where the random bits come from. Null stands for a key left out.
 *
 * @param savedPrng the engine that the state was saved for, once {@code prng} has been overridden
 * @param carry what a profile's method holds beside the state
 */
public record Settings(
    @Nullable Name prng,
    @Nullable Name profile,
    @Nullable Located<Seed> seed,
    @Nullable Located<State> state,
    @Nullable Name savedPrng,
    @Nullable Located<int[]> carry)
    implements Serializable {
  /** Says nothing. */
  public static final Settings NONE = new Settings(null, null, null, null, null, null);

  /** These settings on another engine, which must still agree with the state's. */
  public Settings withPrng(@Nullable Name name) {
    Name saved = state != null && savedPrng == null ? prng : savedPrng;
    return new Settings(name, profile, seed, state, saved, carry);
  }

  /** These settings under another profile. */
  public Settings withProfile(@Nullable Name name) {
    return new Settings(prng, name, seed, state, savedPrng, carry);
  }

  /** These settings with another seed, and the same state. */
  public Settings withSeed(@Nullable Located<Seed> other) {
    return new Settings(prng, profile, other, state, savedPrng, carry);
  }

  /** These settings with another state or none, and without all that went with the old one. */
  public Settings withState(@Nullable Located<State> other) {
    return new Settings(prng, profile, seed, other, null, null);
  }

  /** These settings with a profile's carry. */
  public Settings withCarry(int[] words) {
    return new Settings(prng, profile, seed, state, savedPrng, Located.of(words));
  }
}
