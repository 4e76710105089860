package dev.variate.engines.state;

import dev.variate.api.Seed;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * NumPy's {@code SeedSequence}, after O'Neill's {@code seed_seq_fe} (2015). A child's indexes are
 * its spawn key. NumPy has no rule for text, negative numbers or text keys, so a seed with any of
 * those is hashed whole, path included, to 256 bits of entropy.
 */
public final class SeedSequence {
  private static final int POOL = 4;
  private static final int HASHED_WORDS = 8;

  private int multiplier = 0x43b0d7e5;

  private SeedSequence() {}

  /** What {@code generate_state(count, uint64)} gives. */
  public static long[] generate(Seed seed, int count) {
    int[] pool = new SeedSequence().pool(entropy(seed));
    long[] numbers = new long[count];
    int factor = 0x8b51f9dd;
    for (int i = 0; i < 2 * count; i++) {
      int word = pool[i % POOL] ^ factor;
      factor *= 0x58f38ded;
      numbers[i / 2] |= Integer.toUnsignedLong(fold(word * factor)) << (32 * (i % 2));
    }
    return numbers;
  }

  /** At least {@link #POOL} words: zeros there mix as missing words do. */
  private static int[] entropy(Seed seed) {
    Seed root = seed.root();
    List<BigInteger> integers = root.integer().map(List::of).or(root::list).orElse(List.of());
    List<BigInteger> key = new ArrayList<>();
    for (Object step : seed.path()) {
      if (!(step instanceof Long index)) {
        return seed.hashInts(HASHED_WORDS);
      }
      key.add(BigInteger.valueOf(index));
    }
    if (integers.isEmpty() || integers.stream().anyMatch(n -> n.signum() < 0)) {
      return seed.hashInts(HASHED_WORDS);
    }
    int[] words = split(integers);
    return States.concat(Arrays.copyOf(words, Math.max(POOL, words.length)), split(key));
  }

  /** Each integer in as few words as hold it, lowest first. */
  private static int[] split(List<BigInteger> integers) {
    IntStream.Builder words = IntStream.builder();
    for (BigInteger integer : integers) {
      BigInteger rest = integer;
      do {
        words.add(rest.intValue());
        rest = rest.shiftRight(Integer.SIZE);
      } while (rest.signum() != 0);
    }
    return words.build().toArray();
  }

  private int[] pool(int[] entropy) {
    int[] pool = new int[POOL];
    for (int i = 0; i < POOL; i++) {
      pool[i] = hash(entropy[i]);
    }
    for (int from = 0; from < entropy.length; from++) {
      for (int to = 0; to < POOL; to++) {
        if (to != from) {
          int hashed = hash(from < POOL ? pool[from] : entropy[from]);
          pool[to] = fold(0xca01f9dd * pool[to] - 0x4973f715 * hashed);
        }
      }
    }
    return pool;
  }

  private int hash(int word) {
    word ^= multiplier;
    multiplier *= 0x931e8875;
    return fold(word * multiplier);
  }

  private static int fold(int word) {
    return word ^ (word >>> 16);
  }
}
