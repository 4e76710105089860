package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.api.words.JdkTuning;
import dev.variate.engines.base.BuiltInEngineProvider;
import dev.variate.engines.base.Pcg;
import dev.variate.engines.recurrence.Uint128;
import dev.variate.engines.state.NumpyFields;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** PCG XSL RR 128/64 (O'Neill 2014), the engine of NumPy's {@code default_rng}. */
public final class Pcg64 extends Pcg {
  private Pcg64(int[] state) {
    super(state);
  }

  @Override
  protected Uint128 multiplier() {
    return new Uint128(MULTIPLIER_HIGH, MULTIPLIER_LOW);
  }

  private long nextHigh(long hi, long lo) {
    return hi * MULTIPLIER_LOW
        + (JdkTuning.multiplyHigh(lo, MULTIPLIER_LOW)
            + lo * MULTIPLIER_HIGH
            + incrementHigh
            + Uint128.carry(lo * MULTIPLIER_LOW, incrementLow));
  }

  private static long output(long hi, long lo) {
    return Long.rotateRight(hi ^ lo, (int) (hi >>> 58));
  }

  @Override
  public long nextLong() {
    high = nextHigh(high, low);
    low = low * MULTIPLIER_LOW + incrementLow;
    return output(high, low);
  }

  @Override
  public void fill(long[] words, int count) {
    long hi = high;
    long lo = low;
    for (int i = 0; i < count; i++) {
      hi = nextHigh(hi, lo);
      lo = lo * MULTIPLIER_LOW + incrementLow;
      words[i] = output(hi, lo);
    }
    high = hi;
    low = lo;
  }

  /** Provides {@code pcg64}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends BuiltInEngineProvider {
    /** For the service loader. */
    public Provider() {
      super(
          List.of("pcg64"),
          STATE_LENGTH,
          "PCG XSL RR 128/64, as in NumPy's default_rng",
          "2^128",
          "Among millions of long parallel streams, some pairs correlate; pcg64dxsm mends that.");
    }

    @Override
    public Algorithm create(Seed seed) {
      return restore(seeded(seed));
    }

    @Override
    public Algorithm restore(int[] state) {
      return new Pcg64(state);
    }

    @Override
    public int[] stateFromNumpy(Map<String, List<BigInteger>> fields) {
      return fromNumpy(new NumpyFields(fields));
    }
  }
}
