package dev.variate.registry.streams;

import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Iterates over a stream's values. It never splits, so checkpoints come in order. */
final class ValueIterator implements PrimitiveIterator.OfDouble, Spliterator.OfDouble {
  private final ValueSupply supply;

  ValueIterator(ValueSupply supply) {
    this.supply = supply;
  }

  @Override
  public boolean hasNext() {
    return supply.remaining() > 0;
  }

  @Override
  public double nextDouble() {
    if (!hasNext()) {
      throw new NoSuchElementException("the stream has reached its limit");
    }
    double value = supply.next();
    supply.delivered();
    return value;
  }

  @Override
  public boolean tryAdvance(DoubleConsumer action) {
    if (!hasNext()) {
      return false;
    }
    action.accept(supply.next());
    supply.delivered();
    return true;
  }

  @Override
  public void forEachRemaining(DoubleConsumer action) {
    Spliterator.OfDouble.super.forEachRemaining(action);
  }

  @Override
  public void forEachRemaining(Consumer<? super Double> action) {
    Spliterator.OfDouble.super.forEachRemaining(action);
  }

  @Override
  public Spliterator.@Nullable OfDouble trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return supply.remaining();
  }

  @Override
  public int characteristics() {
    // Not SIZED: count() would then skip the draws, and their callbacks.
    return ORDERED | NONNULL;
  }
}
