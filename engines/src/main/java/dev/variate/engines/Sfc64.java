package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.engines.base.BuiltInEngineProvider;
import dev.variate.engines.base.Uint32Buffer;
import dev.variate.engines.state.NumpyFields;
import dev.variate.engines.state.SeedSequence;
import dev.variate.engines.state.States;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** Doty-Humphrey's Small Fast Chaotic generator, from PractRand, seeded as in NumPy. */
public final class Sfc64 extends Uint32Buffer {
  private static final int WARM_UP = 12;

  private long a;
  private long b;
  private long c;
  private long counter;

  private Sfc64(int[] state) {
    super(state);
    a = States.longAt(state, 0);
    b = States.longAt(state, 1);
    c = States.longAt(state, 2);
    counter = States.longAt(state, 3);
  }

  @Override
  public long nextLong() {
    long result = a + b + counter++;
    a = b ^ (b >>> 11);
    b = 9 * c;
    c = Long.rotateLeft(c, 24) + result;
    return result;
  }

  @Override
  public void fill(long[] words, int count) {
    long x = a;
    long y = b;
    long z = c;
    long n = counter;
    for (int i = 0; i < count; i++) {
      long result = x + y + n++;
      x = y ^ (y >>> 11);
      y = 9 * z;
      z = Long.rotateLeft(z, 24) + result;
      words[i] = result;
    }
    a = x;
    b = y;
    c = z;
    counter = n;
  }

  @Override
  public int[] state() {
    return withHalf(States.of(a, b, c, counter));
  }

  /** Provides {@code sfc64}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends BuiltInEngineProvider {
    /** For the service loader. */
    public Provider() {
      super(
          List.of("sfc64"),
          10,
          "The Small Fast Chaotic generator, as in NumPy",
          "at least 2^64, about 2^255",
          "None known, but it skips only by drawing.");
    }

    @Override
    public Algorithm create(Seed seed) {
      long[] words = SeedSequence.generate(seed, 3);
      Algorithm algorithm = restore(fresh(words[0], words[1], words[2], 1));
      algorithm.fill(new long[WARM_UP], WARM_UP);
      return algorithm;
    }

    @Override
    public Algorithm restore(int[] state) {
      return new Sfc64(state);
    }

    @Override
    public int[] stateFromNumpy(Map<String, List<BigInteger>> fields) {
      NumpyFields numpy = new NumpyFields(fields);
      return States.concat(numpy.words("state", 4, 64), numpy.bufferedHalf());
    }
  }
}
