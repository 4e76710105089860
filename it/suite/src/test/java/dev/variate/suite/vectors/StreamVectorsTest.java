package dev.variate.suite.vectors;

import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.variate.registry.Generator;
import dev.variate.suite.Vectors;
import dev.variate.suite.profiles.Tolerance;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A configuration or a snapshot gives the values that the other library gave. */
class StreamVectorsTest {
  @TestFactory
  Stream<DynamicTest> everyRowMatches() {
    return Stream.of(
            "js-engines",
            "ref-engines",
            "js-stdlib",
            "js-snapshots",
            "js-others",
            "numpy",
            "numpy-snapshots",
            "numpy-legacy",
            "python",
            "r",
            "library-calls")
        .flatMap(file -> Vectors.rows(file + ".jsonl").stream())
        .filter(row -> row.has("config") || row.has("snapshot"))
        .filter(StreamVectorsTest::isSelected)
        .map(row -> dynamicTest(row.get("id").asText(), () -> check(row)));
  }

  private static JsonNode document(JsonNode row) {
    return row.has("config") ? row.get("config") : row.get("snapshot");
  }

  private static boolean isSelected(JsonNode row) {
    return Stream.of(document(row).path("name"), document(row).path("profile"), row.get("id"))
        .anyMatch(name -> Vectors.selected(name.asText()));
  }

  private static void check(JsonNode row) {
    Generator generator = REGISTRY.fromJSON(document(row).toString());
    Generator start = generator.copy();
    for (JsonNode value : row.get("values")) {
      assertClose(value.asDouble(), generator.next(), generator, "in order");
    }
    for (Map.Entry<String, JsonNode> later : row.path("at").properties()) {
      Generator skipped = start.copy();
      skipped.skip(Long.parseLong(later.getKey()));
      assertClose(later.getValue().asDouble(), skipped.next(), generator, "at " + later.getKey());
    }
  }

  private static void assertClose(double expected, double got, Generator generator, String where) {
    assertEquals(expected, got, tolerance(expected, generator), where);
  }

  private static double tolerance(double expected, Generator generator) {
    String name = generator.name();
    if (generator.distribution() == null || generator.isWhole() || Double.isInfinite(expected)) {
      return 0;
    }
    if (Set.of("stdlib", "compute-io").contains(generator.profile())) {
      return 1e-12 * Math.abs(expected) + (name.equals("cosine") ? 2e-12 : 0);
    }
    return Tolerance.of(name, expected);
  }
}
