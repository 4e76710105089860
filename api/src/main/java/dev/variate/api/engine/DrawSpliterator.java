package dev.variate.api.engine;

import java.util.Spliterators;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;

/** Splits by drawing a batch ahead, so that no two threads ever call the source at once. */
public final class DrawSpliterator extends Spliterators.AbstractLongSpliterator {
  private final LongSupplier source;
  private long remaining;

  private DrawSpliterator(long size, LongSupplier source) {
    super(size, ORDERED | NONNULL | (size < Long.MAX_VALUE ? SIZED : 0));
    this.source = source;
    this.remaining = size;
  }

  /** That many draws; {@link Long#MAX_VALUE} stands for no end. */
  public static LongStream stream(long size, LongSupplier source) {
    return StreamSupport.longStream(new DrawSpliterator(Bounded.checkCount(size), source), false);
  }

  @Override
  public boolean tryAdvance(LongConsumer action) {
    if (remaining == 0) {
      return false;
    }
    remaining -= remaining == Long.MAX_VALUE ? 0 : 1;
    action.accept(source.getAsLong());
    return true;
  }

  /** The inherited estimate shrinks only at a split. */
  @Override
  public long estimateSize() {
    return remaining;
  }
}
