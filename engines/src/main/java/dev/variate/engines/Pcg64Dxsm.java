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

/** PCG with O'Neill's DXSM output function and a 64-bit multiplier: NumPy's {@code PCG64DXSM}. */
public final class Pcg64Dxsm extends Pcg {
  private static final long MULTIPLIER = 0xda942042e4dd58b5L;

  private Pcg64Dxsm(int[] state) {
    super(state);
  }

  @Override
  protected Uint128 multiplier() {
    return Uint128.of(MULTIPLIER);
  }

  private long nextHigh(long hi, long lo) {
    // An unsigned comparison finds the carry in fewer instructions than Uint128.carry.
    long nextLow = lo * MULTIPLIER + incrementLow;
    long carry = nextLow + Long.MIN_VALUE < incrementLow + Long.MIN_VALUE ? 1 : 0;
    return hi * MULTIPLIER + (JdkTuning.multiplyHigh(lo, MULTIPLIER) + incrementHigh + carry);
  }

  private static long output(long hi, long lo) {
    long mixed = (hi ^ (hi >>> 32)) * MULTIPLIER;
    return (mixed ^ (mixed >>> 48)) * (lo | 1);
  }

  @Override
  public long nextLong() {
    long result = output(high, low);
    high = nextHigh(high, low);
    low = low * MULTIPLIER + incrementLow;
    return result;
  }

  @Override
  public void fill(long[] words, int count) {
    long hi = high;
    long lo = low;
    for (int i = 0; i < count; i++) {
      words[i] = output(hi, lo);
      hi = nextHigh(hi, lo);
      lo = lo * MULTIPLIER + incrementLow;
    }
    high = hi;
    low = lo;
  }

  /** Provides {@code pcg64dxsm}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends BuiltInEngineProvider {
    /** For the service loader. */
    public Provider() {
      super(
          List.of("pcg64dxsm"),
          STATE_LENGTH,
          "PCG with a stronger output function, as in NumPy",
          "2^128",
          "None known.");
    }

    @Override
    public Algorithm create(Seed seed) {
      return restore(seeded(seed));
    }

    @Override
    public Algorithm restore(int[] state) {
      return new Pcg64Dxsm(state);
    }

    @Override
    public int[] stateFromNumpy(Map<String, List<BigInteger>> fields) {
      return fromNumpy(new NumpyFields(fields));
    }
  }
}
