package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.engines.base.BuiltInEngineProvider;
import dev.variate.engines.recurrence.Xoshiro256;
import dev.variate.engines.state.Seeds;
import java.util.List;

/** xoshiro256** 1.0 (Blackman and Vigna 2021). */
public final class Xoshiro256ss extends Xoshiro256
    implements Algorithm.Skippable, Algorithm.Jumpable {
  private Xoshiro256ss(int[] state) {
    super(state);
  }

  private static long next(Xoshiro256 x) {
    long result = Long.rotateLeft(x.s1 * 5, 7) * 9;
    x.step();
    return result;
  }

  @Override
  public long nextLong() {
    return next(this);
  }

  @Override
  public void fill(long[] words, int count) {
    Xoshiro256 local = new Xoshiro256(this);
    for (int i = 0; i < count; i++) {
      words[i] = next(local);
    }
    copyFrom(local);
  }

  @Override
  public void skip(long words) {
    advance(words);
  }

  /** Provides {@code xoshiro256ss}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends BuiltInEngineProvider {
    /** For the service loader. */
    public Provider() {
      super(
          List.of("xoshiro256ss", "xoshiro256**", "xoshiro256starstar"),
          8,
          "xoshiro256**, seeded through SplitMix64 as its authors advise",
          "2^256 - 1",
          "Multiplying its words by 57 partly undoes the output function and shows linear low bits.");
    }

    @Override
    public Algorithm create(Seed seed) {
      return restore(Seeds.bySplitMix(seed, stateLength()));
    }

    @Override
    public Algorithm restore(int[] state) {
      return new Xoshiro256ss(state);
    }
  }
}
