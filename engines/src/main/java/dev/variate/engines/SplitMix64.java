package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.api.words.SplitMix;
import dev.variate.engines.base.BuiltInEngineProvider;
import dev.variate.engines.state.Seeds;
import dev.variate.engines.state.States;
import java.util.List;

/**
 * SplitMix64 with the golden gamma (Steele, Lea and Flood 2014). A 64-bit seed is the state, so the
 * words are those of the JDK's {@code SplittableRandom} for that seed.
 */
public final class SplitMix64 implements Algorithm.Skippable {
  private long counter;

  private SplitMix64(long counter) {
    this.counter = counter;
  }

  @Override
  public long nextLong() {
    counter += SplitMix.GOLDEN_GAMMA;
    return SplitMix.mix(counter);
  }

  @Override
  public void fill(long[] words, int count) {
    long local = counter;
    for (int i = 0; i < count; i++) {
      local += SplitMix.GOLDEN_GAMMA;
      words[i] = SplitMix.mix(local);
    }
    counter = local;
  }

  @Override
  public void skip(long words) {
    counter += words * SplitMix.GOLDEN_GAMMA;
  }

  @Override
  public int[] state() {
    return States.of(counter);
  }

  /** Provides {@code splitmix64}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends BuiltInEngineProvider {
    /** For the service loader. */
    public Provider() {
      super(
          List.of("splitmix64", "SplittableRandom"),
          2,
          "SplitMix64, with the words of the JDK's SplittableRandom",
          "2^64",
          "No word repeats within the period, and all streams are shifts of one cycle.");
    }

    @Override
    public Algorithm create(Seed seed) {
      return new SplitMix64(Seeds.word(seed).orElseGet(() -> seed.hashLongs(1)[0]));
    }

    @Override
    public Algorithm restore(int[] state) {
      return new SplitMix64(States.longAt(state, 0));
    }
  }
}
