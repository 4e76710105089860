package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.engines.base.BuiltInEngineProvider;
import dev.variate.engines.base.Weyl32;
import dev.variate.engines.state.Seeds;
import java.util.List;

/** SplitMix32 with the constants of Wellons's hash prospector, as in the package bricabrac. */
public final class SplitMix32 extends Weyl32 {
  private SplitMix32(int counter) {
    super(counter, 0x9e3779b9);
  }

  @Override
  protected int scramble(int value) {
    int z = (value ^ (value >>> 16)) * 0x21f0aaad;
    z = (z ^ (z >>> 15)) * 0x735a2d97;
    return z ^ (z >>> 15);
  }

  /** Provides {@code splitmix32}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends BuiltInEngineProvider {
    /** For the service loader. */
    public Provider() {
      super(
          List.of("splitmix32"),
          1,
          "SplitMix32, as in JavaScript's bricabrac",
          "2^31",
          "Repeats within seconds. All streams are shifts of one short cycle. Doubles have 32 bits. Integer seeds below 2^53 count modulo 2^32.");
    }

    @Override
    public Algorithm create(Seed seed) {
      return new SplitMix32(
          (int)
              Seeds.integer(seed, -Seeds.MAX_SAFE, Seeds.MAX_SAFE)
                  .orElseGet(() -> seed.hashInts(1)[0]));
    }

    @Override
    public Algorithm restore(int[] state) {
      return new SplitMix32(state[0]);
    }
  }
}
