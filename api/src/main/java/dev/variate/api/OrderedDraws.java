package dev.variate.api;

import java.util.Spliterators;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;

/** Splits by drawing a batch ahead, so that no two threads ever call the source at once. */
final class OrderedDraws extends Spliterators.AbstractLongSpliterator {
  private final LongSupplier source;
  private long remaining;

  private OrderedDraws(long size, LongSupplier source) {
    super(size, ORDERED | NONNULL | (size < Long.MAX_VALUE ? SIZED : 0));
    this.source = source;
    this.remaining = size;
  }

  static LongStream stream(long size, LongSupplier source) {
    return StreamSupport.longStream(new OrderedDraws(Bounded.checkCount(size), source), false);
  }

  @Override
  public boolean tryAdvance(LongConsumer action) {
    if (remaining == 0) {
      return false;
    }
    remaining--;
    action.accept(source.getAsLong());
    return true;
  }
}
