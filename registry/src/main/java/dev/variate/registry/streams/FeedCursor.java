package dev.variate.registry.streams;

import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** A feed one value at a time. It never splits, so checkpoints come in order. */
final class FeedCursor implements PrimitiveIterator.OfDouble, Spliterator.OfDouble {
  private final Feed feed;

  FeedCursor(Feed feed) {
    this.feed = feed;
  }

  @Override
  public boolean hasNext() {
    return feed.remaining() > 0;
  }

  @Override
  public double nextDouble() {
    if (!hasNext()) {
      throw new NoSuchElementException("the stream has reached its limit");
    }
    double value = feed.next();
    feed.delivered();
    return value;
  }

  @Override
  public boolean tryAdvance(DoubleConsumer action) {
    if (!hasNext()) {
      return false;
    }
    action.accept(feed.next());
    feed.delivered();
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
    return feed.remaining();
  }

  @Override
  public int characteristics() {
    // Not SIZED: count() would then skip the draws, and their callbacks.
    return ORDERED | NONNULL;
  }
}
