package dev.variate.distributions.profiles.method;

import static dev.variate.distributions.profiles.method.Refusals.requireSize;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;

/**
 * Shuffles, and samples without replacement, of the indexes 0 to n - 1. Each takes the library's
 * way to draw an integer below a bound, as the function {@code below}.
 */
public final class IndexSamples {
  private IndexSamples() {}

  /** The indexes in the order of a Fisher-Yates shuffle that runs down from the last place. */
  public static int[] permutation(long n, LongUnaryOperator below) {
    return shuffledTail(n, n, below);
  }

  /** All indexes, after the steps of {@link #permutation} that settle the last k places. */
  public static int[] shuffledTail(long n, long k, LongUnaryOperator below) {
    int[] order = IntStream.range(0, requireSize("n", n)).toArray();
    for (int i = order.length - 1; i >= Math.max(n - k, 1); i--) {
      int j = (int) below.applyAsLong(i + 1L);
      int held = order[i];
      order[i] = order[j];
      order[j] = held;
    }
    return order;
  }

  /** Takes k indexes from a pool, moving the pool's last one into each gap. */
  public static long[] fromPool(long n, int k, LongUnaryOperator below) {
    long[] chosen = new long[k];
    if (k < n / 32) {
      // For a few of many, keep only the places that no longer hold their own index.
      Map<Long, Long> moved = new HashMap<>();
      for (int i = 0; i < k; i++) {
        long place = below.applyAsLong(n - i);
        chosen[i] = moved.getOrDefault(place, place);
        moved.put(place, moved.getOrDefault(n - i - 1, n - i - 1));
      }
      return chosen;
    }
    int[] pool = IntStream.range(0, requireSize("n", n)).toArray();
    for (int i = 0; i < k; i++) {
      int place = (int) below.applyAsLong(n - i);
      chosen[i] = pool[place];
      pool[place] = pool[pool.length - i - 1];
    }
    return chosen;
  }

  /** Takes k indexes, drawing each again for as long as it is already taken. */
  public static long[] byRejection(long n, int k, LongUnaryOperator below) {
    long[] chosen = new long[k];
    LongPredicate takeIfNew = newSet(n, k);
    for (int i = 0; i < k; i++) {
      chosen[i] = below.applyAsLong(n);
      for (int round = 0; !takeIfNew.test(chosen[i]); round = Rounds.after(round)) {
        chosen[i] = below.applyAsLong(n);
      }
    }
    return chosen;
  }

  /** Floyd's sample (Bentley and Floyd 1987), and then a shuffle, as its order is not uniform. */
  public static long[] floyd(long n, int k, LongUnaryOperator below) {
    long[] chosen = new long[k];
    LongPredicate takeIfNew = newSet(n, k);
    for (int i = 0; i < k; i++) {
      long top = n - k + i;
      chosen[i] = below.applyAsLong(top + 1);
      // No earlier step could draw the top, so this loop runs at most once.
      while (!takeIfNew.test(chosen[i])) {
        chosen[i] = top;
      }
    }
    return Arrays.stream(permutation(k, below)).mapToLong(i -> chosen[i]).toArray();
  }

  /** Refuses a sample without replacement that is larger than its population. */
  public static void checkSampleSize(String name, int k, long n) {
    if (requireSize(name, k) > n) {
      throw new IllegalArgumentException(
          "%s must be from 0 to %s, the number of items that can be drawn, but is %s"
              .formatted(name, n, k));
    }
  }

  /** The {@code add} of an empty set for k indexes below n; a bit set where that is smaller. */
  private static LongPredicate newSet(long n, int k) {
    if (n > Integer.MAX_VALUE || k < n / 512) {
      return new HashSet<Long>()::add;
    }
    BitSet taken = new BitSet((int) n);
    return index -> {
      boolean isNew = !taken.get((int) index);
      taken.set((int) index);
      return isNew;
    };
  }
}
