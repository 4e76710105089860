package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.engines.base.BuiltInEngineProvider;
import dev.variate.engines.base.Uint32Doubles;
import dev.variate.engines.recurrence.CharacteristicPolynomial;
import dev.variate.engines.recurrence.LinearRecurrence;
import dev.variate.engines.state.Seeds;
import dev.variate.engines.state.States;
import java.util.Arrays;
import java.util.List;

/** xoshiro128** 1.1 (Blackman and Vigna 2021), seeded as the npm package rand-seed does. */
public final class Xoshiro128ss
    implements Uint32Doubles, LinearRecurrence, Algorithm.Skippable, Algorithm.Jumpable {
  private int s0;
  private int s1;
  private int s2;
  private int s3;

  private Xoshiro128ss(int... state) {
    States.checkNotZero(state, 0);
    load(state);
  }

  @Override
  public int nextInt() {
    int result = Integer.rotateLeft(s1 * 5, 7) * 9;
    step();
    return result;
  }

  @Override
  public long nextLong() {
    return States.join(nextInt(), nextInt());
  }

  @Override
  public void step() {
    int shifted = s1 << 9;
    s2 ^= s0;
    s3 ^= s1;
    s1 ^= s2;
    s0 ^= s3;
    s2 ^= shifted;
    s3 = Integer.rotateLeft(s3, 11);
  }

  @Override
  public void fill(long[] words, int count) {
    // The copy never escapes, so the compiler keeps its fields in registers.
    Xoshiro128ss local = new Xoshiro128ss(this);
    for (int i = 0; i < count; i++) {
      words[i] = local.nextLong();
    }
    copyFrom(local);
  }

  private Xoshiro128ss(Xoshiro128ss other) {
    copyFrom(other);
  }

  private void copyFrom(Xoshiro128ss other) {
    s0 = other.s0;
    s1 = other.s1;
    s2 = other.s2;
    s3 = other.s3;
  }

  @Override
  public void skip(long words) {
    advance(2 * words);
  }

  @Override
  public void skipDoubles(long count) {
    advance(count);
  }

  /** Moves 2^64 steps ahead. */
  @Override
  public void jump() {
    jumpBy(0xf542d2d38764000bL, 0x77f2db5b6fa035c3L);
  }

  @Override
  public int[] state() {
    return new int[] {s0, s1, s2, s3};
  }

  @Override
  public void load(int[] state) {
    s0 = state[0];
    s1 = state[1];
    s2 = state[2];
    s3 = state[3];
  }

  @Override
  public CharacteristicPolynomial polynomial() {
    return PolynomialHolder.POLYNOMIAL;
  }

  private static final class PolynomialHolder {
    static final CharacteristicPolynomial POLYNOMIAL =
        new Xoshiro128ss(1, 2, 3, 4).findPolynomial(128);
  }

  /** Provides {@code xoshiro128ss}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends BuiltInEngineProvider {
    /** For the service loader. */
    public Provider() {
      super(
          List.of("xoshiro128ss", "xoshiro128**", "xoshiro128starstar"),
          4,
          "xoshiro128**, as in JavaScript's rand-seed",
          "2^128 - 1",
          "Doubles have 32 bits. " + Seeds.RAND_SEED_WEAKNESS);
    }

    @Override
    public Algorithm create(Seed seed) {
      int[] state = Seeds.byRandSeed(seed, 4);
      if (Arrays.equals(state, new int[4])) {
        throw Seeds.stuck(seed, name());
      }
      return restore(state);
    }

    @Override
    public Algorithm restore(int[] state) {
      return new Xoshiro128ss(state);
    }
  }
}
