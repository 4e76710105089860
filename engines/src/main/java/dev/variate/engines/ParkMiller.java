package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.engines.base.BuiltInEngineProvider;
import dev.variate.engines.base.Lehmer;
import dev.variate.engines.state.Seeds;
import java.util.List;

/** The minimal standard generator as the npm package aimless.js seeds it. */
public final class ParkMiller extends Lehmer {
  private ParkMiller(int... state) {
    super(state, 0);
  }

  @Override
  public int[] state() {
    return new int[] {current()};
  }

  /** Provides {@code park-miller}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends BuiltInEngineProvider {
    /** For the service loader. */
    public Provider() {
      super(
          List.of("park-miller"),
          1,
          "Park and Miller's minimal standard, as in JavaScript's aimless",
          PERIOD,
          WEAKNESSES + " Integer seeds below 2^53 count modulo 2^31 - 1.");
    }

    @Override
    public Algorithm create(Seed seed) {
      long start = Seeds.integer(seed, 0, Seeds.MAX_SAFE).orElseGet(() -> hashed(seed)) % MODULUS;
      if (start == 0) {
        throw Seeds.stuck(seed, name());
      }
      return new ParkMiller((int) start);
    }

    @Override
    public Algorithm restore(int[] state) {
      return new ParkMiller(state);
    }
  }
}
