package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.engines.base.BuiltInEngineProvider;
import dev.variate.engines.base.Lehmer;
import dev.variate.engines.state.Seeds;
import java.util.List;
import java.util.OptionalLong;

/** The minimal standard generator with the seed mask and doubles of the npm package compute-lcg. */
public final class ComputeLcg extends Lehmer {
  private static final int MASK = 123459876;

  private ComputeLcg(int... state) {
    super(state, 0);
  }

  @Override
  public double nextDouble() {
    return step() / (double) MODULUS;
  }

  @Override
  public int[] state() {
    return new int[] {current()};
  }

  /** Provides {@code compute-lcg}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends BuiltInEngineProvider {
    /** For the service loader. */
    public Provider() {
      super(
          List.of("compute-lcg"),
          1,
          "Park and Miller's minimal standard, as in JavaScript's compute.io",
          PERIOD,
          WEAKNESSES);
    }

    @Override
    public Algorithm create(Seed seed) {
      OptionalLong integer = Seeds.integer(seed, 0, MODULUS);
      int start = integer.isPresent() ? (int) integer.getAsLong() ^ MASK : hashed(seed);
      if (start % MODULUS == 0) {
        throw Seeds.stuck(seed, name());
      }
      return new ComputeLcg(start);
    }

    @Override
    public Algorithm restore(int[] state) {
      return new ComputeLcg(state);
    }
  }
}
