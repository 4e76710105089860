package dev.variate.distributions.everyday;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** An order of a collection that is the same in every run, which that of {@code Set.of} is not. */
final class StableOrder {
  private StableOrder() {}

  /** The collection's own order; failing that the natural one; failing that its iterator's. */
  static <T extends @Nullable Object> List<T> of(Collection<T> items) {
    if (items instanceof List<T> list) {
      return list;
    }
    List<T> copy = new ArrayList<>(items);
    if (!items.spliterator().hasCharacteristics(Spliterator.ORDERED)
        && copy.stream().allMatch(Comparable.class::isInstance)) {
      try {
        copy.sort(null);
      } catch (ClassCastException notWithEachOther) {
        return new ArrayList<>(items);
      }
    }
    return copy;
  }
}
