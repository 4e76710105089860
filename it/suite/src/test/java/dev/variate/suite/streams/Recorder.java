package dev.variate.suite.streams;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;

/** A subscriber that makes one request and keeps what it hears. */
class Recorder implements Flow.Subscriber<Double> {
  final List<Double> values = new ArrayList<>();
  final CompletableFuture<List<Double>> done = new CompletableFuture<>();
  Flow.Subscription subscription;
  private final long request;

  Recorder(long request) {
    this.request = request;
  }

  @Override
  public void onSubscribe(Flow.Subscription subscription) {
    this.subscription = subscription;
    subscription.request(request);
  }

  @Override
  public void onNext(Double value) {
    values.add(value);
  }

  @Override
  public void onError(Throwable cause) {
    done.completeExceptionally(cause);
  }

  @Override
  public void onComplete() {
    done.complete(values);
  }
}
