package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.engines.base.BuiltInEngineProvider;
import dev.variate.engines.recurrence.Uint128;
import dev.variate.engines.state.Seeds;
import dev.variate.engines.state.States;
import java.util.List;

/**
 * The 48-bit congruential generator that {@link java.util.Random} specifies, with its doubles,
 * bounded integers and polar normals. The state is the 48 bits, a spare normal and its flag.
 */
public final class JavaRandom
    implements Algorithm.Narrow, Algorithm.OwnDoubles, Algorithm.Skippable {
  private static final long MULTIPLIER = 0x5deece66dL;
  private static final long INCREMENT = 11;
  private static final long MASK = (1L << 48) - 1;

  /** Only the low 48 bits count; masking is left until they are read. */
  private long value;

  private double spare;
  private boolean hasSpare;

  private JavaRandom(long value) {
    this.value = value;
  }

  private static long after(long value) {
    return value * MULTIPLIER + INCREMENT;
  }

  private static int output(long value) {
    return (int) (value >>> 16);
  }

  @Override
  public int nextInt() {
    value = after(value);
    return output(value);
  }

  /** As in the JDK, the second step is added with its sign. */
  @Override
  public long nextLong() {
    return ((long) nextInt() << 32) + nextInt();
  }

  @Override
  public void fill(long[] words, int count) {
    long local = value;
    for (int i = 0; i < count; i++) {
      long first = after(local);
      local = after(first);
      words[i] = ((long) output(first) << 32) + output(local);
    }
    value = local;
  }

  @Override
  public double nextDouble() {
    return ((long) (nextInt() >>> 6) << 27 | nextInt() >>> 5) * 0x1p-53;
  }

  @Override
  public int nextInt(int bound) {
    int draw = nextInt() >>> 1;
    if (Integer.bitCount(bound) == 1) {
      return (int) (((long) bound * draw) >>> 31);
    }
    // A draw in the last, incomplete run of remainders is drawn again.
    while (draw - draw % bound > Integer.MAX_VALUE - (bound - 1)) {
      draw = nextInt() >>> 1;
    }
    return draw % bound;
  }

  @Override
  public double nextGaussian() {
    hasSpare = !hasSpare;
    if (!hasSpare) {
      return spare;
    }
    while (true) {
      double x = 2 * nextDouble() - 1;
      double y = 2 * nextDouble() - 1;
      double square = x * x + y * y;
      if (square > 0 && square < 1) {
        double scale = StrictMath.sqrt(-2 * StrictMath.log(square) / square);
        spare = y * scale;
        return x * scale;
      }
    }
  }

  @Override
  public void skip(long words) {
    value = Uint128.advanced(value, MULTIPLIER, INCREMENT, 2 * words);
  }

  @Override
  public void skipDoubles(long count) {
    skip(count);
  }

  @Override
  public int[] state() {
    return States.concat(
        States.of(value & MASK, Double.doubleToRawLongBits(spare)), hasSpare ? 1 : 0);
  }

  /** Provides {@code java-random}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends BuiltInEngineProvider {
    /** For the service loader. */
    public Provider() {
      super(
          List.of("java-random", "java.util.Random", "Random"),
          5,
          "The generator of java.util.Random",
          "2^47",
          "Fails statistical tests. Seeds 1, 2, 3 give nearly equal first draws, and only the low 48 bits of a long seed count.");
    }

    @Override
    public Algorithm create(Seed seed) {
      return new JavaRandom(
          Seeds.integer(seed, Long.MIN_VALUE, Long.MAX_VALUE).orElseGet(() -> seed.hashLongs(1)[0])
              ^ MULTIPLIER);
    }

    @Override
    public Algorithm restore(int[] state) {
      States.inRange(state, 0, "the top 16 of 48 bits", 0, 0xffff);
      JavaRandom random = new JavaRandom(States.longAt(state, 0));
      random.hasSpare = States.inRange(state, 4, "the flag of a spare normal", 0, 1) == 1;
      random.spare = Double.longBitsToDouble(States.longAt(state, 1));
      if (!Double.isFinite(random.spare)) {
        throw States.refusal(state, 2, "the spare normal", "begin a finite double");
      }
      return random;
    }
  }
}
