package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.api.words.JdkTuning;
import dev.variate.api.words.SplitMix;
import dev.variate.engines.base.BuiltInEngineProvider;
import dev.variate.engines.state.States;
import java.util.List;

/**
 * The default engine: SplitMix (Steele, Lea and Flood 2014), a counter that advances by an odd
 * gamma and is then scrambled. Both are hashed from the seed, so nearby seeds are unrelated.
 *
 * <p>The period is 2^64 a stream, and no word repeats within it, which a collision test sees after
 * terabytes. The state is the counter and then the gamma, each with its high half first.
 */
public final class Splittable implements Algorithm.Skippable {
  private static final int SHORTEST_VECTOR_FILL = 64;
  private static final int LONGEST_VECTOR_FILL = 1024;
  private static final long[] NO_STEPS = {};

  private final long gamma;
  private long counter;

  /** Multiples of the gamma. Reading them lets a loop vectorise where a running sum would not. */
  private long[] steps = NO_STEPS;

  private Splittable(long counter, long gamma) {
    this.counter = counter;
    this.gamma = gamma;
  }

  @Override
  public long nextLong() {
    counter += gamma;
    return SplitMix.mix(counter);
  }

  @Override
  public void fill(long[] words, int count) {
    if (count < SHORTEST_VECTOR_FILL) {
      // The inherited loop is shared with every engine, so its call would not be inlined.
      for (int i = 0; i < count; i++) {
        words[i] = nextLong();
      }
      return;
    }
    int most = Math.min(count, LONGEST_VECTOR_FILL);
    if (steps.length < most) {
      steps = multiples(gamma, most);
    }
    // Only a loop from index 0 vectorises, so later blocks are made there and moved.
    for (int end = count; end > 0; ) {
      int start = Math.max(0, end - most);
      if (JdkTuning.mixesInTwoPasses(end - start)) {
        SplitMix.mixInTwoPasses(steps, counter + start * gamma, words, end - start);
      } else {
        mix(counter + start * gamma, steps, words, end - start);
      }
      if (start > 0) {
        System.arraycopy(words, 0, words, start, end - start);
      }
      end = start;
    }
    skip(count);
  }

  private static void mix(long counter, long[] steps, long[] words, int count) {
    for (int i = 0; i < count; i++) {
      words[i] = SplitMix.mix(counter + steps[i]);
    }
  }

  private static long[] multiples(long gamma, int count) {
    long[] multiples = new long[count];
    for (int i = 0; i < count; i++) {
      multiples[i] = (i + 1) * gamma;
    }
    return multiples;
  }

  @Override
  public void skip(long words) {
    counter += words * gamma;
  }

  @Override
  public int[] state() {
    return States.of(counter, gamma);
  }

  /**
   * Whether the gamma and its small odd multiples all have a middling number of bit changes. A
   * patterned gamma such as 0x5555555555555555, a third of -1, is too regular for the scrambler.
   */
  static boolean isIrregular(long gamma) {
    int signs = 0;
    for (int factor = 1; factor < 32; factor += 2) {
      long multiple = factor * gamma;
      int changes = Long.bitCount(multiple ^ (multiple >>> 1));
      signs |= (changes - 24) | (40 - changes);
    }
    return signs >= 0;
  }

  /** Provides {@code splittable}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends BuiltInEngineProvider {
    /** For the service loader. */
    public Provider() {
      super(
          List.of("splittable"),
          4,
          "The default and the fastest: SplitMix, with an increment hashed from the seed",
          "2^64",
          "No word repeats within a stream, which a collision test notices after terabytes.");
    }

    @Override
    public Algorithm create(Seed seed) {
      long[] hash = seed.hashLongs(2);
      long gamma = hash[1] | 1;
      for (long retry = hash[1]; !isIrregular(gamma); ) {
        retry += SplitMix.GOLDEN_GAMMA;
        gamma = SplitMix.mix(retry) | 1;
      }
      return new Splittable(hash[0], gamma);
    }

    @Override
    public Algorithm restore(int[] state) {
      if ((state[3] & 1) == 0) {
        throw new IllegalArgumentException(
            "state must end in an odd word for splittable (its gamma), but ends in "
                + Integer.toUnsignedString(state[3]));
      }
      return new Splittable(States.longAt(state, 0), States.longAt(state, 1));
    }
  }
}
