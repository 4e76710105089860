package dev.variate.suite.everyday;

import static dev.variate.suite.everyday.Frequencies.assertEven;
import static dev.variate.suite.everyday.Frequencies.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.distributions.everyday.ExhaustedException;
import dev.variate.distributions.everyday.Producer;
import dev.variate.distributions.everyday.Rand;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ProducerTest {
  /** Gives these values over and over. */
  private static Producer<Integer> cycle(int... values) {
    AtomicInteger position = new AtomicInteger();
    return Producer.of(() -> values[position.getAndIncrement() % values.length]);
  }

  @Test
  void filtersByPredicateAndByRegularExpression() {
    assertEquals(
        List.of(4, 6, 4), cycle(2, 3, 4, 5, 6).filter(n -> n % 2 == 0).filter(n -> n > 2).list(3));
    assertEquals(List.of(17, 7, 71), cycle(1, 17, 7, 2, 71).matching("7").list(3));
    assertEquals(List.of(7, 7), cycle(17, 7, 71).matching("^7$").list(2));
    Rand rand = Rand.seeded(1);
    assertEven(5, Producer.of(() -> rand.integer(1, 6)).filter(n -> n != 3));
  }

  @Test
  void distinctRemembersAcrossCalls() {
    Producer<Integer> producer = cycle(1, 1, 2, 1, 3).distinct();
    assertEquals(1, producer.get());
    assertEquals(List.of(2, 3), producer.list(2));
    assertThrows(ExhaustedException.class, producer::get);
  }

  @Test
  void aWindowForgetsOlderValues() {
    assertEquals(List.of(1, 2, 3, 1, 2), cycle(1, 2, 1, 2, 3, 2, 1, 2).distinct(2).list(5));
    assertEquals(List.of(1, 2, 1), cycle(1, 1, 2).distinct(1).list(3));
    assertEquals(List.of(1, 1), cycle(1).distinct(0).list(2));
  }

  @Test
  void valuesAreNewToAGivenCollection() {
    assertEquals(List.of(3, 3), cycle(1, 2, 3).excluding(Set.of(1, 2)).list(2));
    Set<Integer> seen = new HashSet<>(Set.of(2));
    assertEquals(List.of(1, 4), cycle(1, 2, 3, 4).newTo(seen).filter(n -> n != 3).orStop().list(9));
    assertEquals(Set.of(1, 2, 4), seen);
  }

  @Test
  void theRetryLimitIsExactAndForEachValue() {
    assertEquals(List.of(1, 1), cycle(0, 0, 1).filter(n -> n > 0).maxRetries(2).list(2));
    Producer<Integer> tight = cycle(0, 0, 1).filter(n -> n > 0).maxRetries(1);
    String message = assertThrows(ExhaustedException.class, tight::get).getMessage();
    assertTrue(message.contains("2 attempts"), message);
    Producer<Integer> never = cycle(0).filter(n -> n > 0);
    assertEquals(Optional.empty(), never.tryGet());
    assertEquals(10_001, never.stats().rejected());
    assertRefused("maxRetries", () -> never.maxRetries(-1));
  }

  @Test
  void exhaustionIsAnErrorAStopOrAFallback() {
    assertThrows(ExhaustedException.class, () -> cycle(1, 2).distinct().list(3));
    assertThrows(ExhaustedException.class, () -> cycle(1, 2).distinct().stream().toList());
    assertEquals(List.of(1, 2), cycle(1, 2).distinct().orStop().stream().toList());
    assertEquals(List.of(1, 2, 0, 0), cycle(1, 2).distinct().orElse(() -> 0).list(4));
    assertEquals(List.of(1, 2), cycle(1, 2).orElse(() -> 0).orStop().distinct().list(4));
  }

  @Test
  void anExhaustedSourceExhaustsTheProducer() {
    Producer<Long> even = Producer.of(Rand.seeded(1).uniqueRange(1, 6)).filter(n -> n % 2 == 0);
    assertEquals(Set.of(2L, 4L, 6L), even.orStop().set(5));
    assertEquals(
        "every value has been drawn",
        assertThrows(ExhaustedException.class, even::get).getMessage());
  }

  @Test
  void setsAreFullOrSaySo() {
    assertEquals(List.of(3, 1, 2), List.copyOf(cycle(3, 3, 1, 3, 2).set(3)));
    assertEquals(Set.of(), cycle(1).set(0));
    assertThrows(ExhaustedException.class, () -> cycle(1, 2).set(3));
    assertEquals(Set.of(1, 2), cycle(1, 2).orStop().set(3));
    assertEquals(Set.of(0, 1, 2), cycle(1, 2).orElse(() -> 0).set(3));
    assertThrows(ExhaustedException.class, () -> cycle(1, 2).orElse(() -> 0).set(4));
  }

  @Test
  void iteratorsAndStreamsDrawOnDemand() {
    Producer<Integer> producer = cycle(1, 2, 3).distinct().orStop();
    Iterator<Integer> values = producer.iterator();
    assertTrue(values.hasNext());
    assertTrue(values.hasNext());
    assertEquals(1, producer.stats().accepted());
    assertEquals(List.of(1, 2, 3), List.of(values.next(), values.next(), values.next()));
    assertFalse(values.hasNext());
    assertEquals(List.of(1, 2, 1), cycle(1, 2).stream().parallel().limit(3).toList());
  }

  @Test
  void countsAttempts() {
    List<String> heard = new ArrayList<>();
    Producer<Integer> producer =
        cycle(1, 1, 1, 2)
            .onValue((value, retries) -> heard.add(value + " after " + retries))
            .distinct()
            .maxRetries(4)
            .orStop();
    assertEquals(List.of(1, 2), producer.list(5));
    assertEquals(List.of("1 after 0", "2 after 2"), heard);
    assertEquals(new Producer.Stats(2, 7, 1), producer.stats());
  }
}
