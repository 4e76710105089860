package dev.variate.distributions.everyday;

import dev.variate.api.Engine;
import dev.variate.api.Sampler;
import dev.variate.api.scratch.Scratch;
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

  /** Takes the steps from position {@code from} on, one for each of the first words. */
  private interface Steps {
    void take(int from, long[] words, int count);
  }

  /** Draws the words a block ahead, so that no swap waits for the engine. */
  private static void shuffle(Engine engine, int size, Steps steps) {
    try (Scratch scratch = Scratch.take()) {
      long[] words = scratch.words();
      for (int from = 0, count; from < size - 1; from += count) {
        count = Math.min(Sampler.BLOCK, size - 1 - from);
        engine.fill(words, count);
        steps.take(from, words, count);
      }
    }
  }

  /** The position whose item goes to position i. */
  private static int partner(long word, int i, int size) {
    return i + Words.below(word, size - i, size);
  }

  static <T extends @Nullable Object> void list(Engine engine, List<T> items) {
    if (items.size() > 1) {
      // A list that cannot be changed throws here, before anything is drawn.
      items.set(0, items.get(0));
    }
    if (items instanceof RandomAccess) {
      for (int i = 0, size = items.size(); i < size - 1; i++) {
        Collections.swap(items, i, partner(engine.nextLong(), i, size));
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
    shuffle(
        engine,
        items.length,
        (from, words, count) -> {
          for (int i = from; i < from + count; i++) {
            int j = partner(words[i - from], i, items.length);
            int item = items[i];
            items[i] = items[j];
            items[j] = item;
          }
        });
  }

  static void longs(Engine engine, long[] items) {
    shuffle(
        engine,
        items.length,
        (from, words, count) -> {
          for (int i = from; i < from + count; i++) {
            int j = partner(words[i - from], i, items.length);
            long item = items[i];
            items[i] = items[j];
            items[j] = item;
          }
        });
  }

  static void doubles(Engine engine, double[] items) {
    shuffle(
        engine,
        items.length,
        (from, words, count) -> {
          for (int i = from; i < from + count; i++) {
            int j = partner(words[i - from], i, items.length);
            double item = items[i];
            items[i] = items[j];
            items[j] = item;
          }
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
