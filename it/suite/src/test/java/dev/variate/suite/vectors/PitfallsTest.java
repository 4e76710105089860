package dev.variate.suite.vectors;

import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.variate.suite.Vectors;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Cases that went wrong for users of other libraries. */
class PitfallsTest {
  private static final double STANDARD_ERRORS = 5.5;

  @TestFactory
  Stream<DynamicTest> everyRowHolds() {
    return Vectors.rows("pitfalls.jsonl").stream()
        .filter(row -> Vectors.selected(row.get("id").asText()))
        .map(row -> dynamicTest(row.get("id").asText(), () -> check(row)));
  }

  private static void check(JsonNode row) {
    switch (row.get("kind").asText()) {
      case "sample" -> checkSample(row);
      case "function" -> checkFunction(row);
      case "refuse" -> checkRefusal(row);
      default -> throw new AssertionError("unknown kind in " + row);
    }
  }

  private static void checkSample(JsonNode row) {
    double[] values = new double[row.get("n").asInt()];
    REGISTRY.fromJSON(row.get("config").toString()).fill(values);
    double min = row.get("min").asDouble();
    double max = row.get("max").asDouble();
    assertTrue(Arrays.stream(values).allMatch(x -> x >= min && x <= max), "all within the limits");
    for (JsonNode check : row.get("checks")) {
      double below = check.get("below").asDouble();
      assertShare(check.get("p").asDouble(), values, x -> x <= below, "at or under " + below);
    }
    if (row.has("odd")) {
      assertShare(row.get("odd").asDouble(), values, x -> x % 2 != 0, "odd");
    }
    if (row.has("distinct")) {
      long distinct = Arrays.stream(values).distinct().count();
      assertTrue(distinct >= row.get("distinct").asLong(), distinct + " distinct values");
    }
  }

  private static void assertShare(double p, double[] values, DoublePredicate test, String what) {
    double share = (double) Arrays.stream(values).filter(test).count() / values.length;
    assertEquals(p, share, STANDARD_ERRORS * Math.sqrt(p * (1 - p) / values.length), what);
  }

  private static void checkFunction(JsonNode row) {
    double expected = row.get("expected").asDouble();
    double got =
        AccuracyTest.evaluate(
            row.get("name").asText(),
            row.get("params").toString(),
            row.get("function").asText(),
            row.path("argument").asText());
    assertEquals(expected, got, Math.abs(expected) * row.get("rtol").asDouble());
  }

  private static void checkRefusal(JsonNode row) {
    String config = row.get("config").toString();
    String message =
        assertThrows(IllegalArgumentException.class, () -> REGISTRY.fromJSON(config)).getMessage();
    assertTrue(message.contains(row.get("mentions").asText()), message);
  }
}
