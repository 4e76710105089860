package dev.variate.suite.everyday;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.function.Executable;

/** Assertions on how often draws occur, and on refusals. */
final class Frequencies {
  private static final int DRAWS = 30_000;

  private Frequencies() {}

  /** Exactly these outcomes occur, each within 5.5 standard errors of its probability. */
  static void assertChances(Map<?, Double> chances, Supplier<?> draw) {
    Map<Object, Integer> counts = count(draw);
    assertEquals(chances.keySet(), counts.keySet());
    chances.forEach((outcome, p) -> assertNear(p, counts.get(outcome), outcome));
  }

  /** Exactly that many outcomes occur, equally often. */
  static void assertEven(int outcomes, Supplier<?> draw) {
    Map<Object, Integer> counts = count(draw);
    assertEquals(outcomes, counts.size(), counts::toString);
    counts.forEach((outcome, count) -> assertNear(1.0 / outcomes, count, outcome));
  }

  static void assertRefused(String mentions, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(mentions), message);
  }

  private static Map<Object, Integer> count(Supplier<?> draw) {
    Map<Object, Integer> counts = new HashMap<>();
    for (int i = 0; i < DRAWS; i++) {
      counts.merge(draw.get(), 1, Integer::sum);
    }
    return counts;
  }

  private static void assertNear(double p, int count, Object outcome) {
    assertEquals(DRAWS * p, count, 5.5 * Math.sqrt(DRAWS * p * (1 - p)), "count of " + outcome);
  }
}
