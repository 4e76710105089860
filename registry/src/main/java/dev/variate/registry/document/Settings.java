package dev.variate.registry.document;

import dev.variate.api.Seed;
import dev.variate.registry.sampling.SamplingDesign;
import dev.variate.registry.sampling.Scheme;
import dev.variate.registry.term.Name;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a document says about where the random bits come from. Null stands for a key left out.
 *
 * @param savedPrng the engine that the state was saved for, once {@code prng} has been overridden
 * @param carry what a profile's method holds beside the state
 * @param scheme how uniform numbers become values
 */
public record Settings(
    @Nullable Name prng,
    @Nullable Name profile,
    @Nullable Located<Seed> seed,
    @Nullable Located<State> state,
    @Nullable Name savedPrng,
    @Nullable Located<int[]> carry,
    Scheme scheme)
    implements Serializable {
  /** Says nothing. */
  public static final Settings NONE = new Settings(null, null, null, null, null, null, Scheme.NONE);

  /** These settings on another engine, which must still agree with the state's. */
  public Settings withPrng(@Nullable Name name) {
    Name saved = state != null && savedPrng == null ? prng : savedPrng;
    return new Settings(name, profile, seed, state, saved, carry, scheme);
  }

  /** These settings under another profile. */
  public Settings withProfile(@Nullable Name name) {
    return new Settings(prng, name, seed, state, savedPrng, carry, scheme);
  }

  /** These settings with another seed, and the same state. */
  public Settings withSeed(@Nullable Located<Seed> other) {
    return new Settings(prng, profile, other, state, savedPrng, carry, scheme);
  }

  /** These settings with another state or none, and without all that went with the old one. */
  public Settings withState(@Nullable Located<State> other) {
    return new Settings(prng, profile, seed, other, null, null, scheme);
  }

  /** These settings with another scheme, and the same carry. */
  public Settings withScheme(Scheme other) {
    return new Settings(prng, profile, seed, state, savedPrng, carry, other);
  }

  /** These settings under a sampling. If it is another one, the run that was begun ends. */
  public Settings withSampling(SamplingDesign sampling) {
    Scheme other = scheme.with(sampling);
    boolean same = other.effective().equals(scheme.effective());
    return new Settings(prng, profile, seed, state, savedPrng, same ? carry : null, other);
  }

  /** These settings with a carry. */
  public Settings withCarry(int[] words) {
    return new Settings(prng, profile, seed, state, savedPrng, Located.of(words), scheme);
  }
}
