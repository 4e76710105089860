package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.engines.base.BuiltInEngineProvider;
import dev.variate.engines.base.Uint32Doubles;
import dev.variate.engines.state.Seeds;
import dev.variate.engines.state.States;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Baagoe's Alea (2010), as in the npm package seedrandom: a multiply-with-carry generator of lag 3.
 * Its fractions are exact multiples of 2^-32, so they are kept here as integers.
 */
public final class Alea implements Uint32Doubles, Algorithm.Skippable {
  private static final int MULTIPLIER = 2091639;

  private int s0;
  private int s1;
  private int s2;
  private int carry;

  private Alea(int s0, int s1, int s2, int carry) {
    this.s0 = s0;
    this.s1 = s1;
    this.s2 = s2;
    this.carry = carry;
  }

  @Override
  public int nextInt() {
    long sum = MULTIPLIER * Integer.toUnsignedLong(s0) + carry;
    s0 = s1;
    s1 = s2;
    s2 = (int) sum;
    carry = (int) (sum >>> 32);
    return s2;
  }

  @Override
  public long nextLong() {
    return States.join(nextInt(), nextInt());
  }

  @Override
  public void fill(long[] words, int count) {
    // The copy never escapes, so the compiler keeps its fields in registers.
    Alea local = new Alea(s0, s1, s2, carry);
    for (int i = 0; i < count; i++) {
      words[i] = local.nextLong();
    }
    s0 = local.s0;
    s1 = local.s1;
    s2 = local.s2;
    carry = local.carry;
  }

  @Override
  public void skip(long words) {
    advance(BigInteger.valueOf(words).shiftLeft(1));
  }

  @Override
  public void skipDoubles(long count) {
    advance(BigInteger.valueOf(count));
  }

  /**
   * With multiplier a, a step multiplies carry + a (s2 s1 s0) by a 2^64 modulo a 2^96 - 1 (Couture
   * and L'Ecuyer 1997).
   */
  private void advance(BigInteger steps) {
    BigInteger a = BigInteger.valueOf(MULTIPLIER);
    BigInteger modulus = a.shiftLeft(96).subtract(BigInteger.ONE);
    BigInteger digits =
        new BigInteger(1, ByteBuffer.allocate(12).putInt(s2).putInt(s1).putInt(s0).array());
    BigInteger[] moved =
        digits
            .multiply(a)
            .add(BigInteger.valueOf(carry))
            .multiply(a.shiftLeft(64).modPow(steps, modulus))
            .mod(modulus)
            .divideAndRemainder(a);
    s0 = moved[0].intValue();
    s1 = moved[0].shiftRight(32).intValue();
    s2 = moved[0].shiftRight(64).intValue();
    carry = moved[1].intValue();
  }

  @Override
  public int[] state() {
    return new int[] {s0, s1, s2, carry};
  }

  /** Baagoe's string hash, which carries one double from call to call. */
  private static final class Mash {
    private double sum = 0xefc8249dL;

    int of(String text) {
      for (int i = 0; i < text.length(); i++) {
        double product = 0.02519603282416938 * (sum + text.charAt(i));
        double whole = wrap(product);
        product = (product - whole) * whole;
        whole = wrap(product);
        sum = whole + (product - whole) * 0x1p32;
      }
      return (int) (long) sum;
    }

    private static double wrap(double value) {
      return (double) ((long) value & Seeds.MAX_UINT32);
    }
  }

  /** Provides {@code alea}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends BuiltInEngineProvider {
    /** For the service loader. */
    public Provider() {
      super(
          List.of("alea"),
          4,
          "Alea, as in JavaScript's seedrandom",
          "about 2^115",
          "Doubles have 32 bits. Seeds 1, 2, 3 give related first draws. Its hash of text and integer seeds keeps little more than 32 bits.");
    }

    @Override
    public Algorithm create(Seed seed) {
      int[] start = seed.text().map(Provider::mashed).orElseGet(() -> seed.hashInts(3));
      return new Alea(start[0], start[1], start[2], 1);
    }

    private static int[] mashed(String text) {
      Mash mash = new Mash();
      int[] start = {mash.of(" "), mash.of(" "), mash.of(" ")};
      for (int i = 0; i < start.length; i++) {
        start[i] -= mash.of(text);
      }
      return start;
    }

    @Override
    public Algorithm restore(int[] state) {
      States.checkNotZero(state, 0);
      int carry = States.inRange(state, 3, "the carry", 0, MULTIPLIER - 1);
      if ((state[0] & state[1] & state[2]) == -1 && carry == MULTIPLIER - 1) {
        throw States.stuck("all ones with the greatest carry");
      }
      return new Alea(state[0], state[1], state[2], carry);
    }
  }
}
