package dev.variate.distributions.profiles;

import dev.variate.api.Engine;
import dev.variate.distributions.profiles.numpy.BoundedIntegers;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The indexes that NumPy 2.4's {@code Generator.permutation} and {@code Generator.choice} give. The
 * engine {@code pcg64} with seed 42 stands for {@code default_rng(42)}, and is left in the state
 * that NumPy leaves it in.
 */
public final class NumpyIndexes {
  private static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

  private NumpyIndexes() {}

  /**
   * The numbers 0 to n - 1 in the order of {@code rng.permutation(n)}. It is also the order in
   * which {@code rng.shuffle} leaves a list of n items.
   *
   * @throws IllegalArgumentException if n is negative or too large for an array
   */
  public static int[] permutation(Engine engine, int n) {
    int[] order = identity(n);
    for (int i = n - 1; i > 0; i--) {
      swap(order, i, (int) BoundedIntegers.masked(engine, i));
    }
    return order;
  }

  /**
   * The k different numbers below n that {@code rng.choice(n, k, replace=False)} gives.
   *
   * @throws IllegalArgumentException unless k is from 0 to n
   */
  public static long[] choice(Engine engine, long n, int k) {
    if (n < 0) {
      throw new IllegalArgumentException("n must be 0 or more, but is " + n);
    }
    if (k < 0 || k > Math.min(n, MAX_LENGTH)) {
      throw new IllegalArgumentException(
          "k must be from 0 to " + Math.min(n, MAX_LENGTH) + " for n = " + n + ", but is " + k);
    }
    return n > 10_000 && k > n / 50 ? shuffledTail(engine, n, k) : floyd(engine, n, k);
  }

  private static long[] shuffledTail(Engine engine, long n, int k) {
    int[] order = identity(n);
    int first = order.length - k;
    for (int i = order.length - 1; i >= Math.max(first, 1); i--) {
      swap(order, i, (int) BoundedIntegers.lemire(engine, i));
    }
    return Arrays.stream(order, first, order.length).asLongStream().toArray();
  }

  /** Floyd's sample (Bentley and Floyd 1987), and then a shuffle, as its order is not uniform. */
  private static long[] floyd(Engine engine, long n, int k) {
    long[] chosen = new long[k];
    Set<Long> taken = new HashSet<>();
    for (int i = 0; i < k; i++) {
      long top = n - k + i;
      long drawn = BoundedIntegers.lemire(engine, top);
      chosen[i] = taken.contains(drawn) ? top : drawn;
      taken.add(chosen[i]);
    }
    for (int i = k - 1; i > 0; i--) {
      int j = (int) BoundedIntegers.lemire(engine, i);
      long held = chosen[i];
      chosen[i] = chosen[j];
      chosen[j] = held;
    }
    return chosen;
  }

  private static int[] identity(long n) {
    if (n < 0 || n > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "n must be from 0 to " + MAX_LENGTH + " to be shuffled, but is " + n);
    }
    return IntStream.range(0, (int) n).toArray();
  }

  private static void swap(int[] order, int i, int j) {
    int held = order[i];
    order[i] = order[j];
    order[j] = held;
  }
}
