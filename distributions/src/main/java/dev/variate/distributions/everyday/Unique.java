package dev.variate.distributions.everyday;

import dev.variate.api.Engine;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Each value of a list or range once, in random order. A draw takes constant time, and memory
 * follows the number drawn. It is for one thread.
 *
 * @param <T> the type of the values
 */
public final class Unique<T extends @Nullable Object> implements Iterator<T>, Supplier<T> {
  private final Engine engine;
  private final long last;
  private final LongFunction<T> valueAt;

  /** The places that a Fisher-Yates shuffle has changed and not yet passed. */
  private final Map<Long, Long> moved = new HashMap<>();

  private long place;
  private boolean exhausted;

  Unique(Engine engine, long first, long last, LongFunction<T> valueAt) {
    this.engine = engine;
    this.last = last;
    this.valueAt = valueAt;
    this.place = first;
    this.exhausted = first > last;
  }

  static <T extends @Nullable Object> Unique<T> of(Engine engine, List<? extends T> items) {
    List<? extends T> indexed = indexed(items);
    int size = indexed.size();
    return new Unique<>(
        engine,
        0,
        size - 1,
        index -> {
          if (indexed.size() != size) {
            throw new ConcurrentModificationException("the list changed; draw from a copy of it");
          }
          return indexed.get((int) index);
        });
  }

  /** The list itself, or a copy if it is slow to index. */
  static <T extends @Nullable Object> List<T> indexed(List<T> items) {
    return items instanceof RandomAccess ? items : new ArrayList<>(items);
  }

  /** How many values are left, or {@link Long#MAX_VALUE} if there are more than that. */
  public long remaining() {
    if (exhausted) {
      return 0;
    }
    long count = last - place + 1;
    return count > 0 ? count : Long.MAX_VALUE;
  }

  /** False once every value has been drawn. */
  @Override
  public boolean hasNext() {
    return !exhausted;
  }

  /**
   * A value not drawn before.
   *
   * @throws ExhaustedException if none is left
   */
  @Override
  public T next() {
    if (exhausted) {
      throw new ExhaustedException("every value has been drawn");
    }
    long chosen = Ranges.draw(engine, place, last);
    T value = valueAt.apply(moved.getOrDefault(chosen, chosen));
    moved.put(chosen, moved.getOrDefault(place, place));
    moved.remove(place);
    exhausted = place == last;
    place++;
    return value;
  }

  /** The same as {@link #next}. */
  @Override
  public T get() {
    return next();
  }
}
