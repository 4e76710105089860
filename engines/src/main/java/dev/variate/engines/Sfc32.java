package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.engines.base.BuiltInEngineProvider;
import dev.variate.engines.base.Uint32Doubles;
import dev.variate.engines.state.Seeds;
import dev.variate.engines.state.States;
import java.util.List;

/**
 * Doty-Humphrey's 32-bit Small Fast Chaotic generator as the npm package rand-seed has it: without
 * a warm-up, and with the counter raised before it is used.
 */
public final class Sfc32 implements Uint32Doubles {
  private int a;
  private int b;
  private int c;
  private int counter;

  private Sfc32(int a, int b, int c, int counter) {
    this.a = a;
    this.b = b;
    this.c = c;
    this.counter = counter;
  }

  @Override
  public int nextInt() {
    int result = a + b + ++counter;
    a = b ^ (b >>> 9);
    b = 9 * c;
    c = Integer.rotateLeft(c, 21) + result;
    return result;
  }

  @Override
  public long nextLong() {
    return States.join(nextInt(), nextInt());
  }

  @Override
  public void fill(long[] words, int count) {
    // The copy never escapes, so the compiler keeps its fields in registers.
    Sfc32 local = new Sfc32(a, b, c, counter);
    for (int i = 0; i < count; i++) {
      words[i] = local.nextLong();
    }
    a = local.a;
    b = local.b;
    c = local.c;
    counter = local.counter;
  }

  @Override
  public int[] state() {
    return new int[] {a, b, c, counter};
  }

  /** Provides {@code sfc32}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends BuiltInEngineProvider {
    /** For the service loader. */
    public Provider() {
      super(
          List.of("sfc32"),
          4,
          "The 32-bit Small Fast Chaotic generator, as in JavaScript's rand-seed",
          "at least 2^31, about 2^126",
          "Doubles have 32 bits. " + Seeds.RAND_SEED_WEAKNESS);
    }

    @Override
    public Algorithm create(Seed seed) {
      return restore(Seeds.byRandSeed(seed, stateLength()));
    }

    @Override
    public Algorithm restore(int[] state) {
      return new Sfc32(state[0], state[1], state[2], state[3]);
    }
  }
}
