package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.engines.base.BuiltInEngineProvider;
import dev.variate.engines.base.JdkEngineProvider;
import dev.variate.engines.recurrence.Xoshiro256;
import dev.variate.engines.state.Seeds;
import java.util.List;

/** xoshiro256++ 1.0 (Blackman and Vigna 2021). */
public final class Xoshiro256pp extends Xoshiro256
    implements Algorithm.Skippable, Algorithm.Jumpable {
  private Xoshiro256pp(int[] state) {
    super(state);
  }

  private static long next(Xoshiro256 x) {
    long result = Long.rotateLeft(x.s0 + x.s3, 23) + x.s0;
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

  /** Provides {@code xoshiro256pp}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends BuiltInEngineProvider {
    /** For the service loader. */
    public Provider() {
      super(
          List.of("xoshiro256pp", "xoshiro256++"),
          8,
          "xoshiro256++, seeded through SplitMix64 as its authors advise",
          "2^256 - 1",
          "None known once seeded; a state of nearly all zeros takes some steps to look random.");
    }

    @Override
    public Algorithm create(Seed seed) {
      return restore(Seeds.bySplitMix(seed, stateLength()));
    }

    @Override
    public Algorithm restore(int[] state) {
      return new Xoshiro256pp(state);
    }
  }

  /** Provides {@code Xoshiro256PlusPlus}. */
  @AutoService(EngineProvider.class)
  public static final class JdkProvider extends JdkEngineProvider {
    /** For the service loader. */
    public JdkProvider() {
      super(
          "Xoshiro256PlusPlus", 0, 256, "xoshiro256pp with the JDK's seeding", "As xoshiro256pp.");
    }

    @Override
    public Algorithm restore(int[] state) {
      return new Xoshiro256pp(state);
    }
  }
}
