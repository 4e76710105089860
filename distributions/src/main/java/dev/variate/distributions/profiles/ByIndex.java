package dev.variate.distributions.profiles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Applies drawn indexes to the caller's items. */
final class ByIndex {
  private ByIndex() {}

  /** The items at these indexes, in a new list that may be changed. */
  static <T extends @Nullable Object> List<T> select(List<? extends T> items, long[] indexes) {
    List<? extends T> source = items instanceof RandomAccess ? items : new ArrayList<>(items);
    List<T> selected = new ArrayList<>(indexes.length);
    for (long index : indexes) {
      selected.add(source.get((int) index));
    }
    return selected;
  }

  static long[] widened(int[] indexes) {
    return Arrays.stream(indexes).asLongStream().toArray();
  }

  /** Puts into each place i the item that was at index i of a permutation of the list's size. */
  static <T extends @Nullable Object> void reorder(List<T> items, IntFunction<int[]> permutation) {
    if (!items.isEmpty()) {
      // A list that cannot be changed throws here, before anything is drawn.
      items.set(0, items.get(0));
    }
    Collections.copy(items, ByIndex.<T>select(items, widened(permutation.apply(items.size()))));
  }

  static void reorder(int[] items, int[] order) {
    int[] before = items.clone();
    Arrays.setAll(items, i -> before[order[i]]);
  }

  static void reorder(long[] items, int[] order) {
    long[] before = items.clone();
    Arrays.setAll(items, i -> before[order[i]]);
  }

  static void reorder(double[] items, int[] order) {
    double[] before = items.clone();
    Arrays.setAll(items, i -> before[order[i]]);
  }

  /** Refuses weights that are not one for each of n items. */
  static void checkOneEach(String name, double[] weights, long n) {
    if (weights.length != n) {
      throw new IllegalArgumentException(
          "%s must hold one number for each of the %s items, but holds %s"
              .formatted(name, n, weights.length));
    }
  }
}
