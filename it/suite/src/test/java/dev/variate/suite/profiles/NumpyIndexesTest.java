package dev.variate.suite.profiles;

import static dev.variate.suite.profiles.Cases.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import dev.variate.api.Engine;
import dev.variate.distributions.profiles.NumpyIndexes;
import dev.variate.registry.Options;
import dev.variate.suite.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NumpyIndexesTest {
  static Stream<JsonNode> rows() {
    return Vectors.rows("numpy.jsonl").stream().filter(row -> row.has("op"));
  }

  @ParameterizedTest(name = "row {index}")
  @MethodSource("rows")
  void matchesNumpy(JsonNode row) {
    Engine engine = engine(row.at("/engine/name").asText(), row.at("/engine/seed").asLong());
    JsonNode n = row.at("/args/0");
    long[] actual =
        row.get("op").asText().equals("permutation")
            ? Arrays.stream(NumpyIndexes.permutation(engine, n.asInt())).asLongStream().toArray()
            : NumpyIndexes.choice(engine, n.asLong(), row.at("/args/1").asInt());
    JsonNode values = row.get("values");
    long[] expected =
        IntStream.range(0, values.size()).mapToLong(i -> values.get(i).asLong()).toArray();
    assertArrayEquals(expected, actual, row.get("id").asText());
  }

  @Test
  void emptyResultsAndRefusalsDrawNothing() {
    Engine engine = engine("pcg64", 1);
    assertEquals(0, NumpyIndexes.permutation(engine, 0).length);
    assertEquals(0, NumpyIndexes.choice(engine, 0, 0).length);
    assertRefused("n must be", () -> NumpyIndexes.permutation(engine, -1));
    assertRefused("n must be", () -> NumpyIndexes.choice(engine, -1, 0));
    assertRefused("k must be", () -> NumpyIndexes.choice(engine, 3, 4));
    assertRefused("k must be", () -> NumpyIndexes.choice(engine, 3, -1));
    assertArrayEquals(engine("pcg64", 1).state(), engine.state());
  }

  private static Engine engine(String name, long seed) {
    return Cases.REGISTRY.engine(name, Options.defaults().seed(seed));
  }
}
