package dev.variate.registry;

import dev.variate.api.Distribution;
import dev.variate.api.Sampler;
import dev.variate.registry.draw.Narrowing;
import dev.variate.registry.draw.Source;
import java.lang.reflect.Array;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Fills whatever is not a plain run of doubles: a block of doubles first, then into its places. */
final class ArrayFiller {
  private static final int MAX_RANK = 255;

  private final @Nullable Distribution distribution;
  private final Map<ElementType, Narrowing> narrowings = new EnumMap<>(ElementType.class);
  private double[] block = new double[0];

  ArrayFiller(@Nullable Distribution distribution) {
    this.distribution = distribution;
  }

  /** Refuses a type that the values do not fit. */
  Narrowing narrowing(ElementType type) {
    Narrowing known = narrowings.get(type);
    if (known == null) {
      known = type.narrowing(distribution);
      narrowings.put(type, known);
    }
    return known;
  }

  /** Draws the next block of at most {@code wanted} values, and says how many it holds. */
  private int draw(Source source, Narrowing narrowing, int wanted) {
    int count = Math.min(wanted, Sampler.BLOCK);
    if (block.length < count) {
      block = new double[count];
    }
    source.fill(block, 0, count);
    narrowing.apply(block, count);
    return count;
  }

  void fill(Source source, ElementType type, Object array) {
    Narrowing narrowing = narrowing(type);
    int length = Array.getLength(array);
    int at = 0;
    while (at < length) {
      int count = draw(source, narrowing, length - at);
      type.store(block, count, array, at);
      at += count;
    }
  }

  void fill(Source source, Target target, int count, int stride, long offset) {
    if (count <= 0) {
      return;
    }
    long last = offset + (count - 1L) * stride;
    if (Math.min(offset, last) < 0 || Math.max(offset, last) >= target.length) {
      throw new IllegalArgumentException(
          "count "
              + count
              + ", stride "
              + stride
              + " and offset "
              + offset
              + " reach index "
              + (offset < 0 || offset >= target.length ? offset : last)
              + ", outside a length of "
              + target.length);
    }
    Narrowing narrowing = narrowing(target.type);
    int index = (int) offset;
    int left = count;
    while (left > 0) {
      int drawn = draw(source, narrowing, left);
      for (int i = 0; i < drawn; i++) {
        target.setter.set(index, block[i]);
        index += stride;
      }
      left -= drawn;
    }
  }

  void fillRows(Source source, Object[] rows) {
    visit(rows, 0, row -> narrowing(typeOf(row)));
    visit(rows, 0, row -> fill(source, typeOf(row), row));
  }

  private static void visit(Object[] rows, int depth, Consumer<Object> action) {
    for (Object row : rows) {
      if (row instanceof Object[] inner && depth < MAX_RANK) {
        visit(inner, depth + 1, action);
      } else {
        action.accept(row);
      }
    }
  }

  private static ElementType typeOf(@Nullable Object row) {
    ElementType type = ElementType.ofArray(row);
    if (type == null) {
      throw new IllegalArgumentException(
          "each row must be an array of primitive numbers, but one is "
              + (row == null ? "null" : "a " + row.getClass().getSimpleName()));
    }
    return type;
  }
}
