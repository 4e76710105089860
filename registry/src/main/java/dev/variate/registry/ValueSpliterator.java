package dev.variate.registry;

import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** A generator's values in order. A split hands out the values ahead, by skipping or by drawing. */
final class ValueSpliterator implements Spliterator.OfDouble {
  /** As a size, this stands for no end. */
  static final long ENDLESS = Long.MAX_VALUE;

  private static final int BATCH = 4096;

  private final Generator generator;
  private final boolean endless;
  private long remaining;

  ValueSpliterator(Generator generator, long size) {
    this.generator = generator;
    this.endless = size == ENDLESS;
    this.remaining = size;
  }

  @Override
  public boolean tryAdvance(DoubleConsumer action) {
    if (remaining == 0) {
      return false;
    }
    remaining -= endless ? 0 : 1;
    action.accept(generator.next());
    return true;
  }

  @Override
  public Spliterator.@Nullable OfDouble trySplit() {
    if (remaining < 2 * BATCH) {
      return null;
    }
    if (!endless && generator.skipsQuickly() && generator.hasState()) {
      long half = remaining / 2;
      ValueSpliterator front = new ValueSpliterator(generator.copy(), half);
      generator.skip(half);
      remaining -= half;
      return front;
    }
    double[] front = new double[BATCH];
    generator.fill(front);
    remaining -= endless ? 0 : BATCH;
    return Spliterators.spliterator(front, ORDERED | NONNULL);
  }

  @Override
  public long estimateSize() {
    return remaining;
  }

  @Override
  public int characteristics() {
    return ORDERED | NONNULL | (endless ? 0 : SIZED | SUBSIZED);
  }
}
