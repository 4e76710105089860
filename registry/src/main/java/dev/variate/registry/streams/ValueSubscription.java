package dev.variate.registry.streams;

import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One subscriber's values. Whoever raises {@code workInProgress} from zero owns the signalling
 * until it is zero again, so signals never overlap and requests never recurse.
 */
final class ValueSubscription implements Flow.Subscription {
  private final Executor executor;

  /** Shared by a publisher's subscribers, who lock it because they may share one generator. */
  private final Supplier<ValueSupply> source;

  private final double[] block;
  private final AtomicLong demand = new AtomicLong();

  /** Starts at one, so that nothing is signalled during {@code onSubscribe}. */
  private final AtomicLong workInProgress = new AtomicLong(1);

  /** Null once cancelled or ended. */
  private volatile Flow.@Nullable Subscriber<? super Double> subscriber;

  private volatile @Nullable IllegalArgumentException invalidRequest;
  private @Nullable ValueSupply supply;

  ValueSubscription(
      Flow.Subscriber<? super Double> subscriber,
      Executor executor,
      Supplier<ValueSupply> source,
      int bufferSize) {
    this.subscriber = Objects.requireNonNull(subscriber, "subscriber");
    this.executor = executor;
    this.source = source;
    this.block = new double[bufferSize];
  }

  void start() {
    Objects.requireNonNull(subscriber).onSubscribe(this);
    schedule();
  }

  @Override
  public void request(long n) {
    if (n > 0) {
      demand.accumulateAndGet(n, (a, b) -> a + b < 0 ? Long.MAX_VALUE : a + b);
    } else {
      invalidRequest =
          new IllegalArgumentException("a request must be 1 or more (rule 3.9), but is " + n);
    }
    if (subscriber != null && workInProgress.getAndIncrement() == 0) {
      schedule();
    }
  }

  @Override
  public void cancel() {
    subscriber = null;
  }

  private void schedule() {
    try {
      executor.execute(this::drain);
    } catch (RejectedExecutionException e) {
      fail(e);
    }
  }

  private void drain() {
    for (long seen = workInProgress.get(); seen != 0; seen = workInProgress.addAndGet(-seen)) {
      try {
        emit();
      } catch (RuntimeException e) {
        if (subscriber == null) {
          throw e;
        }
        fail(e);
      }
    }
  }

  private void emit() {
    for (var target = subscriber; target != null; target = subscriber) {
      if (invalidRequest != null) {
        throw invalidRequest;
      }
      ValueSupply values = supply();
      if (values.remaining() == 0) {
        cancel();
        target.onComplete();
      } else if (demand.get() == 0) {
        return;
      } else {
        int count;
        synchronized (source) {
          count = values.draw(block, demand.get());
        }
        demand.addAndGet(-count);
        if (send(target, count)) {
          values.delivered();
        }
      }
    }
  }

  private ValueSupply supply() {
    if (supply == null) {
      synchronized (source) {
        supply = source.get();
      }
    }
    return supply;
  }

  /** Whether the subscriber took the whole block. */
  private boolean send(Flow.Subscriber<? super Double> target, int count) {
    int sent = 0;
    try {
      while (sent < count && subscriber != null) {
        target.onNext(block[sent++]);
      }
    } catch (RuntimeException | Error e) {
      cancel(); // Rule 2.13: a subscriber that throws has cancelled, and hears no more.
      throw e;
    }
    return sent == count;
  }

  private void fail(RuntimeException cause) {
    var target = subscriber;
    cancel();
    if (target != null) {
      target.onError(cause);
    }
  }
}
