package dev.variate.engines.base;

import dev.variate.api.Algorithm;
import dev.variate.api.Seed;
import dev.variate.api.words.SplitMix;
import dev.variate.engines.state.Seeds;
import dev.variate.engines.state.States;
import java.util.List;
import java.util.OptionalLong;

/**
 * Provides one of the JDK's named algorithms. A seed that fits a {@code long} gives the words of
 * {@code RandomGeneratorFactory.of(name).create(seed)}; other seeds are hashed. The algorithms are
 * implemented here, since the JDK's hide their state and may be absent from a trimmed runtime.
 */
public abstract class JdkEngineProvider extends BuiltInEngineProvider {
  /** The first 64 bits of the fraction of the square root of 2, with the last one set. */
  private static final long SILVER_RATIO = 0x6a09e667f3bcc909L;

  private final int lcgBits;

  /** An algorithm with a congruential and a linear part of these sizes; the first may be 0. */
  protected JdkEngineProvider(
      String name, int lcgBits, int linearBits, String summary, String weaknesses) {
    super(
        List.of(name),
        (2 * lcgBits + linearBits) / Integer.SIZE,
        summary,
        period(lcgBits, linearBits),
        weaknesses);
    this.lcgBits = lcgBits;
  }

  /** An LXM algorithm with no known weakness. */
  protected JdkEngineProvider(String name, int lcgBits, int linearBits) {
    this(name, lcgBits, linearBits, "The JDK's LXM algorithm of that name", "None known.");
  }

  private static String period(int lcgBits, int linearBits) {
    // A word of the 32-bit algorithm takes two steps.
    return lcgBits == 0
        ? "2^" + linearBits + " - 1"
        : "2^" + (lcgBits == Integer.SIZE ? lcgBits - 1 : lcgBits) + " (2^" + linearBits + " - 1)";
  }

  @Override
  public final Algorithm create(Seed seed) {
    OptionalLong integer = Seeds.integer(seed, Long.MIN_VALUE, Long.MAX_VALUE);
    int[] state =
        integer.isPresent()
            ? expand(integer.getAsLong() ^ SILVER_RATIO)
            : seed.hashInts(stateLength());
    if (lcgBits > 0) {
      state[lcgBits / Integer.SIZE - 1] |= 1;
    }
    return restore(state);
  }

  /** An increment by MurmurHash3's finaliser, a value of 1, and a linear state by SplitMix64. */
  protected int[] expand(long key) {
    long[] numbers = new long[stateLength() / 2];
    int width = lcgBits / Long.SIZE;
    for (int i = 0; i < width; i++) {
      key += i * SplitMix.GOLDEN_GAMMA;
      numbers[i] = murmur(key);
      numbers[2 * width - 1] = 1;
    }
    for (int i = 2 * width; i < numbers.length; i++, key += SplitMix.GOLDEN_GAMMA) {
      numbers[i] = SplitMix.mix(key);
    }
    return States.of(numbers);
  }

  private static long murmur(long z) {
    z = (z ^ (z >>> 33)) * 0xff51afd7ed558ccdL;
    z = (z ^ (z >>> 33)) * 0xc4ceb9fe1a85ec53L;
    return z ^ (z >>> 33);
  }
}
