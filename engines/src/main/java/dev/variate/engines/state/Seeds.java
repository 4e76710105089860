package dev.variate.engines.state;

import dev.variate.api.Seed;
import dev.variate.api.words.SplitMix;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;

/** The seeding rules of the libraries that engines reproduce. Other seeds must be hashed. */
public final class Seeds {
  /** The greatest integer that JavaScript tells from its neighbours. */
  public static final long MAX_SAFE = (1L << 53) - 1;

  public static final long MAX_UINT32 = 0xffffffffL;

  public static final String RAND_SEED_WEAKNESS =
      "Text and integer seeds pass through a 32-bit hash, so two of 77,000 seeds probably share a stream.";

  private Seeds() {}

  /** The seed, if it is an integer in {@code least..most}. */
  public static OptionalLong integer(Seed seed, long least, long most) {
    return narrowed(seed.integer().filter(n -> within(n, least, most)));
  }

  /** The seed as 64 bits, if it is an integer that fits them signed or unsigned. */
  public static OptionalLong word(Seed seed) {
    return narrowed(seed.integer().filter(n -> n.bitLength() <= (n.signum() < 0 ? 63 : 64)));
  }

  /** The seed's elements, if it is a list of integers in {@code 0..most}. */
  public static Optional<int[]> list(Seed seed, long most) {
    return seed.list()
        .filter(list -> list.stream().allMatch(n -> within(n, 0, most)))
        .map(list -> list.stream().mapToInt(BigInteger::intValue).toArray());
  }

  /**
   * A state as Blackman and Vigna advise: the first outputs of SplitMix64 seeded with a 64-bit
   * integer. Any other seed is hashed to the full length.
   */
  public static int[] bySplitMix(Seed seed, int stateLength) {
    OptionalLong word = word(seed);
    if (word.isEmpty()) {
      return seed.hashInts(stateLength);
    }
    long start = word.getAsLong();
    long[] numbers = new long[stateLength / 2];
    Arrays.setAll(numbers, i -> SplitMix.mix(start + (i + 1) * SplitMix.GOLDEN_GAMMA));
    return States.of(numbers);
  }

  /**
   * A state as the npm package rand-seed makes it: FNV-1a of the text's UTF-16 units, stirred once
   * for each word. Lists and children are hashed.
   */
  public static int[] byRandSeed(Seed seed, int stateLength) {
    Optional<String> text = seed.text();
    if (text.isEmpty()) {
      return seed.hashInts(stateLength);
    }
    int hash = text.get().chars().reduce(0x811c9dc5, (h, unit) -> (h ^ unit) * 16777619);
    int[] state = new int[stateLength];
    for (int i = 0; i < stateLength; i++) {
      hash += hash << 13;
      hash ^= hash >>> 7;
      hash += hash << 3;
      hash ^= hash >>> 17;
      hash += hash << 5;
      state[i] = hash;
    }
    return state;
  }

  public static IllegalArgumentException stuck(Seed seed, String engine) {
    return new IllegalArgumentException(
        "seed "
            + seed.toLiteral()
            + " would leave "
            + engine
            + " stuck at zero; choose another seed");
  }

  private static OptionalLong narrowed(Optional<BigInteger> integer) {
    return integer.isPresent() ? OptionalLong.of(integer.get().longValue()) : OptionalLong.empty();
  }

  private static boolean within(BigInteger n, long least, long most) {
    return n.bitLength() < Long.SIZE && n.longValue() >= least && n.longValue() <= most;
  }
}
