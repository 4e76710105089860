package dev.variate.engines;

import com.google.auto.service.AutoService;
import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import dev.variate.api.Seed;
import dev.variate.engines.base.BuiltInEngineProvider;
import dev.variate.engines.state.States;
import java.util.Arrays;
import java.util.List;

/**
 * RC4 without its first 256 bytes, with the keys and doubles of Bau's npm package seedrandom. The
 * state is the permutation, then the indexes i and j.
 */
public final class Arc4 implements Algorithm.Narrow, Algorithm.OwnDoubles {
  private static final int SIZE = 256;
  private static final int MASK = SIZE - 1;
  private static final int HASHED_BYTES = 32;

  private final int[] table;
  private int i;
  private int j;

  private Arc4(int[] table, int i, int j) {
    this.table = table;
    this.i = i;
    this.j = j;
  }

  /** The low bytes of the text's units; those past the 256th are folded in. */
  private static int[] key(String text) {
    int[] key = new int[Math.max(1, Math.min(SIZE, text.length()))];
    int smear = 0;
    for (int at = 0; at < text.length(); at++) {
      smear ^= 19 * key[at & MASK];
      key[at & MASK] = (smear + text.charAt(at)) & MASK;
    }
    return key;
  }

  private static Arc4 keyed(int[] key) {
    int[] table = new int[SIZE];
    Arrays.setAll(table, at -> at);
    for (int at = 0, other = 0; at < SIZE; at++) {
      int moved = table[at];
      other = (other + moved + key[at % key.length]) & MASK;
      table[at] = table[other];
      table[other] = moved;
    }
    Arc4 arc4 = new Arc4(table, 0, 0);
    arc4.bytes(SIZE);
    return arc4;
  }

  /** Draws that many bytes and returns the last eight or fewer, big-endian. */
  private long bytes(int count) {
    int a = i;
    int b = j;
    long result = 0;
    for (int n = 0; n < count; n++) {
      a = (a + 1) & MASK;
      int first = table[a];
      b = (b + first) & MASK;
      int second = table[b];
      table[a] = second;
      table[b] = first;
      result = result << 8 | table[(first + second) & MASK];
    }
    i = a;
    j = b;
    return result;
  }

  @Override
  public int nextInt() {
    return (int) bytes(Integer.BYTES);
  }

  @Override
  public long nextLong() {
    return bytes(Long.BYTES);
  }

  /** Draws bytes until they hold 53 significant bits, and cuts off the rest. */
  @Override
  public double nextDouble() {
    long digits = bytes(7);
    int exponent = -56;
    while (digits < 1L << 52) {
      digits = digits << 8 | bytes(1);
      exponent -= 8;
    }
    int excess = 11 - Long.numberOfLeadingZeros(digits);
    return StrictMath.scalb((double) (digits >>> excess), exponent + excess);
  }

  @Override
  public int[] state() {
    return States.concat(table, i, j);
  }

  /** Provides {@code arc4}. */
  @AutoService(EngineProvider.class)
  public static final class Provider extends BuiltInEngineProvider {
    /** For the service loader. */
    public Provider() {
      super(
          List.of("arc4", "rc4", "seedrandom"),
          SIZE + 2,
          "RC4, as in JavaScript's seedrandom and random",
          "unknown, probably above 10^100",
          "Slow, slightly biased, and broken as a cipher. A text seed and its repetitions (1 and 11, ab and abab) give one stream, and only each character's low byte counts.");
    }

    @Override
    public Algorithm create(Seed seed) {
      return keyed(seed.text().map(Arc4::key).orElseGet(() -> seed.hashInts(HASHED_BYTES)));
    }

    @Override
    public Algorithm restore(int[] state) {
      boolean[] seen = new boolean[SIZE];
      for (int at = 0; at < SIZE; at++) {
        int entry = States.inRange(state, at, "a table entry", 0, MASK);
        if (seen[entry]) {
          throw States.refusal(state, at, "a table entry", "differ from the others");
        }
        seen[entry] = true;
      }
      int i = States.inRange(state, SIZE, "index i", 0, MASK);
      int j = States.inRange(state, SIZE + 1, "index j", 0, MASK);
      // Finney (1994): no key leads to these states, which cycle after 65,280 bytes.
      if (j == ((i + 1) & MASK) && state[j] == 1) {
        throw States.stuck("one with j = i + 1 and table entry j = 1");
      }
      return new Arc4(Arrays.copyOf(state, SIZE), i, j);
    }
  }
}
