package dev.variate.api;

import dev.variate.api.engine.Bounded;
import dev.variate.api.words.NormalZiggurat;

/**
 * The recurrence and state of an engine: the part that a plugin writes. {@link Engine} adds seeds,
 * copies, child streams and every derived draw. The nested interfaces are optional abilities.
 */
public interface Algorithm {
  /** The next word: 64 uniform bits, however many steps those take. */
  long nextLong();

  /**
   * A new array of unsigned 32-bit integers from which {@link EngineProvider#restore} continues
   * exactly. It includes whatever is buffered.
   */
  int[] state();

  /** The next 32 uniform bits; by default the high half of a word. */
  default int nextInt() {
    return (int) (nextLong() >>> 32);
  }

  /** An unbiased draw below a positive bound. Override it only to match a published source. */
  default int nextInt(int bound) {
    return Bounded.nextInt(this, bound);
  }

  /** A standard normal draw. Override it only to match a published source. */
  default double nextGaussian() {
    return NormalZiggurat.sample(nextLong());
  }

  /** Puts the next {@code count} words at the start of the array. Override it only for speed. */
  default void fill(long[] words, int count) {
    for (int i = 0; i < count; i++) {
      words[i] = nextLong();
    }
  }

  /** Skips words in constant or logarithmic time. */
  interface Skippable extends Algorithm {
    /** Has the effect of that many calls of {@link #nextLong}; {@code words} is not negative. */
    void skip(long words);
  }

  /** Has a published jump. */
  interface Jumpable extends Algorithm {
    /** Moves ahead by the published distance. */
    void jump();
  }

  /** Makes doubles by a rule of its own, rather than from the top 53 bits of a word. */
  interface OwnDoubles extends Algorithm {
    /** The next double in [0, 1). */
    double nextDouble();

    /** Skips that many doubles. A {@link Skippable} algorithm overrides this to be as quick. */
    default void skipDoubles(long count) {
      for (long i = 0; i < count; i++) {
        nextDouble();
      }
    }
  }

  /** Gives 32 bits a step. A word is two steps, high half first; bytes follow the steps. */
  interface Narrow extends Algorithm {
    @Override
    int nextInt();

    @Override
    default long nextLong() {
      return (long) nextInt() << 32 | Integer.toUnsignedLong(nextInt());
    }
  }
}
