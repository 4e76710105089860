package dev.variate.distributions.everyday;

import dev.variate.api.Engine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Fisher-Yates shuffles. They run from the front, so a sample is the start of a shuffle. */
final class Shuffles {
  private Shuffles() {}

  private interface Swap {
    void swap(int i, int j);
  }

  private static void shuffle(Engine engine, int size, Swap items) {
    for (int i = 0; i < size - 1; i++) {
      items.swap(i, (int) Ranges.draw(engine, i, size - 1));
    }
  }

  static <T extends @Nullable Object> void list(Engine engine, List<T> items) {
    if (items instanceof RandomAccess) {
      shuffle(engine, items.size(), (i, j) -> Collections.swap(items, i, j));
      return;
    }
    List<T> copy = new ArrayList<>(items);
    list(engine, copy);
    ListIterator<T> places = items.listIterator();
    for (T item : copy) {
      places.next();
      places.set(item);
    }
  }

  static void ints(Engine engine, int[] items) {
    shuffle(
        engine,
        items.length,
        (i, j) -> {
          int item = items[i];
          items[i] = items[j];
          items[j] = item;
        });
  }

  static void longs(Engine engine, long[] items) {
    shuffle(
        engine,
        items.length,
        (i, j) -> {
          long item = items[i];
          items[i] = items[j];
          items[j] = item;
        });
  }

  static void doubles(Engine engine, double[] items) {
    shuffle(
        engine,
        items.length,
        (i, j) -> {
          double item = items[i];
          items[i] = items[j];
          items[j] = item;
        });
  }

  /** Algorithm R (Vitter 1985), then a shuffle, since it leaves early items in their places. */
  static <T extends @Nullable Object> List<T> reservoir(
      Engine engine, Iterator<? extends T> items, int k) {
    Ranges.checkCount("k", k);
    List<T> kept = new ArrayList<>();
    while (kept.size() < k && items.hasNext()) {
      kept.add(items.next());
    }
    Ranges.checkAvailable(k, kept.size(), "items");
    for (long index = k; k > 0 && items.hasNext(); index++) {
      T item = items.next();
      long place = Ranges.draw(engine, 0, index);
      if (place < k) {
        kept.set((int) place, item);
      }
    }
    list(engine, kept);
    return kept;
  }
}
