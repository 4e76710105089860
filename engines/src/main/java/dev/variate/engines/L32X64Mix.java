package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.engines.base.JdkEngineProvider;
import dev.variate.engines.recurrence.CharacteristicPolynomial;
import dev.variate.engines.recurrence.LinearRecurrence;
import dev.variate.engines.recurrence.Uint128;
import dev.variate.engines.state.States;
import java.util.Arrays;

/** The LXM generator L32X64 (Steele and Vigna 2021), with the JDK's seeding and words. */
public final class L32X64Mix implements Algorithm.Narrow, Algorithm.Skippable {
  private static final int MULTIPLIER = 0xadb4a92d;

  private final int increment;
  private final Xoroshiro64 linear = new Xoroshiro64();
  private int value;

  private L32X64Mix(int[] state) {
    States.checkOdd(state, 0, "the increment");
    States.checkNotZero(state, 2);
    increment = state[0];
    value = state[1];
    linear.load(Arrays.copyOfRange(state, 2, 4));
  }

  /** Doug Lea's mixing function. */
  private static int mix(int z) {
    z = (z ^ (z >>> 16)) * 0xd36d884b;
    z = (z ^ (z >>> 16)) * 0xd36d884b;
    return z ^ (z >>> 16);
  }

  @Override
  public int nextInt() {
    int sum = value + linear.s0;
    value = MULTIPLIER * value + increment;
    linear.step();
    return mix(sum);
  }

  /** As in the JDK, the second step is sign-extended. */
  @Override
  public long nextLong() {
    return ((long) nextInt() << 32) ^ nextInt();
  }

  @Override
  public void skip(long words) {
    value = (int) Uint128.advanced(value, MULTIPLIER, increment, 2 * words);
    linear.advance(2 * words);
  }

  @Override
  public int[] state() {
    return new int[] {increment, value, linear.s0, linear.s1};
  }

  private static final class Xoroshiro64 implements LinearRecurrence {
    private int s0 = 1;
    private int s1;

    @Override
    public void step() {
      int both = s0 ^ s1;
      s0 = Integer.rotateLeft(s0, 26) ^ both ^ (both << 9);
      s1 = Integer.rotateLeft(both, 13);
    }

    @Override
    public int[] state() {
      return new int[] {s0, s1};
    }

    @Override
    public void load(int[] state) {
      s0 = state[0];
      s1 = state[1];
    }

    @Override
    public CharacteristicPolynomial polynomial() {
      return PolynomialHolder.POLYNOMIAL;
    }
  }

  private static final class PolynomialHolder {
    static final CharacteristicPolynomial POLYNOMIAL = new Xoroshiro64().findPolynomial(64);
  }

  /** Provides {@code L32X64MixRandom}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends JdkEngineProvider {
    /** For the service loader. */
    public Provider() {
      super(
          "L32X64MixRandom",
          32,
          64,
          "The JDK's LXM algorithm of that name, its default",
          "Integer seeds that differ only above bit 31 share their first 32-bit draw.");
    }

    @Override
    protected int[] expand(long key) {
      int high = (int) (key >>> 32);
      high = (high ^ (high >>> 16)) * 0x85ebca6b;
      high = (high ^ (high >>> 13)) * 0xc2b2ae35;
      return new int[] {high ^ (high >>> 16), 1, mix((int) key), mix((int) key + 0x9e3779b9)};
    }

    @Override
    public Algorithm restore(int[] state) {
      return new L32X64Mix(state);
    }
  }
}
