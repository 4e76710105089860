package dev.variate.distributions.everyday;

import dev.variate.api.Engine;
import dev.variate.api.words.Words;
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

  /** The position whose item goes to position i. */
  private static int partner(Engine engine, int i, int size) {
    return i + Words.belowInt(engine.nextLong(), size - i);
  }

  static <T extends @Nullable Object> void list(Engine engine, List<T> items) {
    if (items.size() > 1) {
      // A list that cannot be changed throws here, before anything is drawn.
      items.set(0, items.get(0));
    }
    if (items instanceof RandomAccess) {
      for (int i = 0, size = items.size(); i < size - 1; i++) {
        Collections.swap(items, i, partner(engine, i, size));
      }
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
    for (int i = 0; i < items.length - 1; i++) {
      int j = partner(engine, i, items.length);
      int item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
  }

  static void longs(Engine engine, long[] items) {
    for (int i = 0; i < items.length - 1; i++) {
      int j = partner(engine, i, items.length);
      long item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
  }

  static void doubles(Engine engine, double[] items) {
    for (int i = 0; i < items.length - 1; i++) {
      int j = partner(engine, i, items.length);
      double item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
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
