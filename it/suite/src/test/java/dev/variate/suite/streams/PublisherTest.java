package dev.variate.suite.streams;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.registry.streams.ValueStreams;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Flow;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class PublisherTest {
  private final Generator generator =
      Registry.load().generator("normal(0, 1)", Options.defaults().seed(1));
  private final List<Double> expected = generator.copy().stream(20_000).boxed().toList();

  @Test
  void drawsOnlyWhatIsRequested() {
    Recorder recorder = new Recorder(3);
    ValueStreams.of(generator).publisher().subscribe(recorder);
    assertEquals(expected.subList(0, 3), recorder.values);
    recorder.subscription.request(2000);
    assertEquals(expected.subList(0, 2003), recorder.values);
    assertEquals(expected.get(2003), generator.next());
    assertFalse(recorder.done.isDone());
  }

  @Test
  void aCancelLosesAtMostTheBufferAndReportsNoLaterState() {
    Recorder recorder =
        new Recorder(Long.MAX_VALUE) {
          @Override
          public void onNext(Double value) {
            super.onNext(value);
            if (values.size() == 10) {
              subscription.cancel();
            }
          }
        };
    List<Long> counts = new ArrayList<>();
    ValueStreams.of(generator)
        .bufferSize(4)
        .onState(6, (state, count) -> counts.add(count))
        .publisher()
        .subscribe(recorder);
    assertEquals(expected.subList(0, 10), recorder.values);
    assertEquals(List.of(6L), counts);
    assertEquals(expected.get(10), generator.next());
  }

  @Test
  void subscribersOnOneGeneratorShareItsValuesOut() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(4);
    Flow.Publisher<Double> publisher =
        ValueStreams.of(generator).limit(5000).bufferSize(3).publisher(pool);
    List<Recorder> recorders = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      recorders.add(new Recorder(Long.MAX_VALUE));
      publisher.subscribe(recorders.get(i));
    }
    pool.shutdown();
    List<Double> all = new ArrayList<>();
    for (Recorder recorder : recorders) {
      all.addAll(recorder.done.get(1, TimeUnit.MINUTES));
    }
    assertEquals(expected.stream().sorted().toList(), all.stream().sorted().toList());
  }

  @Test
  void failuresReachTheSubscriber() {
    ExecutorService closed = Executors.newSingleThreadExecutor();
    closed.shutdown();
    ValueStreams streams = ValueStreams.of(generator);
    assertInstanceOf(RejectedExecutionException.class, failure(streams.publisher(closed)));
    ValueStreams broken =
        streams.onState(
            2,
            (state, count) -> {
              throw new IllegalStateException("the disk is full");
            });
    assertInstanceOf(IllegalStateException.class, failure(broken.publisher()));
  }

  private static Throwable failure(Flow.Publisher<Double> publisher) {
    Recorder recorder = new Recorder(5);
    publisher.subscribe(recorder);
    return recorder.done.handle((values, cause) -> cause).getNow(null);
  }

  @Test
  void aSubscriberThatThrowsHearsNoMore() {
    Recorder recorder =
        new Recorder(5) {
          @Override
          public void onNext(Double value) {
            super.onNext(value);
            throw new IllegalStateException("broken");
          }
        };
    Flow.Publisher<Double> publisher = ValueStreams.of(generator).publisher();
    assertThrows(IllegalStateException.class, () -> publisher.subscribe(recorder));
    recorder.subscription.request(5);
    assertEquals(1, recorder.values.size());
    assertFalse(recorder.done.isDone());
  }
}
