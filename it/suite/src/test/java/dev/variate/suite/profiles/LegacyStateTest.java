package dev.variate.suite.profiles;

import static dev.variate.suite.profiles.Cases.REGISTRY;
import static dev.variate.suite.profiles.Cases.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.variate.distributions.profiles.NumpyRandomState;
import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.suite.Vectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** NumPy's {@code get_state()} opens in either form, wherever a state may stand. */
class LegacyStateTest {
  static Stream<JsonNode> rows() {
    return Vectors.rows("numpy-legacy.jsonl").stream().filter(row -> row.has("snapshot"));
  }

  private static String tuple(JsonNode state) {
    return "[\"MT19937\", %s, %s, %s, %s]"
        .formatted(
            state.at("/state/key"),
            state.at("/state/pos"),
            state.get("has_gauss"),
            state.get("gauss"));
  }

  @ParameterizedTest(name = "row {index}")
  @MethodSource("rows")
  void bothFormsKeepTheSpareNormal(JsonNode row) {
    JsonNode state = row.get("snapshot");
    for (String json : new String[] {state.toString(), tuple(state)}) {
      assertEquals(row.at("/values/0").asDouble(), REGISTRY.fromJSON(json).next());
      assertNormals(row, REGISTRY.fromJSON("{\"name\": \"normal\", \"state\": " + json + "}"));
      assertNormals(row, REGISTRY.generator(Configuration.fromJSON(json).withExpression("normal")));
      String saved = REGISTRY.fromJSON(json).toJSON();
      assertNormals(
          row, REGISTRY.generator(Configuration.fromJSON(saved).withExpression("normal")));
      assertEquals(
          row.at("/results/0/0").asDouble(), NumpyRandomState.fromJSON(json).randn(), 1e-14);
    }
    assertNormals(
        row, REGISTRY.fromJSON(((ObjectNode) state.deepCopy()).put("name", "normal").toString()));
  }

  private static void assertNormals(JsonNode row, Generator generator) {
    assertEquals("numpy-legacy", generator.profile());
    row.at("/results/0").forEach(z -> assertEquals(z.asDouble(), generator.next(), 1e-14));
  }

  private static JsonNode withSpare() {
    return rows()
        .map(row -> row.get("snapshot"))
        .filter(s -> s.get("has_gauss").asInt() == 1)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aNewSeedDropsTheSpare() {
    Configuration saved = Configuration.fromJSON(tuple(withSpare())).withExpression("normal");
    assertEquals(
        0.4967141530112327,
        REGISTRY.generator(saved.withOptions(Options.defaults().seed(42))).next());
  }

  @Test
  void aBrokenStateIsRefused() {
    JsonNode state = withSpare();
    assertRefused(
        "has_gauss",
        () -> REGISTRY.fromJSON(((ObjectNode) state.deepCopy()).put("has_gauss", 2).toString()));
    assertRefused(
        "gauss",
        () -> REGISTRY.fromJSON(((ObjectNode) state.deepCopy()).without("gauss").toString()));
    assertRefused(
        "gauss",
        () ->
            REGISTRY.fromJSON(((ObjectNode) state.deepCopy()).put("gauss", "Infinity").toString()));
    assertRefused(
        "spare normal",
        () ->
            REGISTRY.fromJSON(((ObjectNode) state.deepCopy()).put("profile", "numpy").toString()));
    assertRefused("key", () -> REGISTRY.fromJSON("[\"MT19937\", [1, 2], 0, 0, 0.0]"));
    assertRefused("get_state()", () -> REGISTRY.fromJSON("[\"MT19937\", [1, 2]]"));
  }
}
