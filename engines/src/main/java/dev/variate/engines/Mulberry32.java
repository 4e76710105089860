package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.engines.base.BuiltInEngineProvider;
import dev.variate.engines.base.Weyl32;
import dev.variate.engines.state.Seeds;
import java.util.List;

/**
 * Ettinger's Mulberry32 (2017), seeded as the npm package rand-seed does. That package's counter is
 * a double that never wraps, so it leaves this, the published algorithm, near step 4,917,758.
 */
public final class Mulberry32 extends Weyl32 {
  private Mulberry32(int counter) {
    super(counter, 0x6d2b79f5);
  }

  @Override
  protected int scramble(int value) {
    int z = (value ^ (value >>> 15)) * (value | 1);
    z ^= z + (z ^ (z >>> 7)) * (z | 61);
    return z ^ (z >>> 14);
  }

  /** Provides {@code mulberry32}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends BuiltInEngineProvider {
    /** For the service loader. */
    public Provider() {
      super(
          List.of("mulberry32"),
          1,
          "Mulberry32, seeded as in JavaScript's rand-seed",
          "2^31",
          "Repeats within seconds and never gives many 32-bit values. All streams are shifts of one short cycle. Doubles have 32 bits.");
    }

    @Override
    public Algorithm create(Seed seed) {
      return restore(Seeds.byRandSeed(seed, stateLength()));
    }

    @Override
    public Algorithm restore(int[] state) {
      return new Mulberry32(state[0]);
    }
  }
}
