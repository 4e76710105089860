package dev.variate.suite.configuration;

import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Options;
import dev.variate.registry.VectorGenerator;
import dev.variate.suite.Vectors;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Jackson 2 with no module. */
class PlainMapperTest {
  record Simulation(Generator noise, GeneratorSet inputs, VectorGenerator shares) {}

  private static final ObjectMapper JSON = new ObjectMapper();

  private static Simulation simulation() {
    Options options = Options.defaults().seed("[a]").child("[b");
    return new Simulation(
        REGISTRY.generator("mixture([1, 2], [-0.0, uniform(0.1, 1e300)])", options),
        REGISTRY.generatorSet(
            Configuration.fromJSON("{'seed': 1, 'generators': {'z.z': 'normal', '0': 't(3)'}}")),
        REGISTRY.vectorGenerator("dirichlet([1, 2])", options));
  }

  @Test
  void aFieldIsItsSnapshotAndNoDrawIsUsedUp() throws IOException {
    Simulation written = simulation();
    assertEquals(
        JSON.readTree(
            "{\"noise\": %s, \"inputs\": %s, \"shares\": %s}"
                .formatted(
                    written.noise().toJSON(),
                    written.inputs().toJSON(),
                    written.shares().toJSON())),
        JSON.readTree(JSON.writeValueAsString(written)));
    assertEquals(simulation().noise().next(), written.noise().next());
  }

  @Test
  void fieldsContinueWhateverTheMappersSettings() throws IOException {
    for (ObjectMapper mapper :
        List.of(
            JSON,
            new ObjectMapper().enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS),
            new ObjectMapper()
                .activateDefaultTyping(
                    BasicPolymorphicTypeValidator.builder().allowIfSubType("java.").build()))) {
      Simulation written = simulation();
      written.inputs().get("z.z").skip(3);
      Simulation read = mapper.readValue(mapper.writeValueAsString(written), Simulation.class);
      assertEquals(written.noise().toJSON(), read.noise().toJSON());
      assertEquals(written.inputs().get("z.z").next(), read.inputs().get("z.z").next());
      assertArrayEquals(written.shares().next(), read.shares().next());
    }
  }

  @Test
  void errorsNameTheFieldAndTheCause() {
    assertFails(() -> JSON.readValue("{\"noise\": \"normal(0, -1)\"}", Simulation.class), "sigma");
    Generator secure = REGISTRY.generator("normal", Options.defaults().prng("secure"));
    assertFails(() -> JSON.writeValueAsString(new Simulation(secure, null, null)), "no snapshot");
  }

  private static void assertFails(Executable call, String cause) {
    String message = assertThrows(JsonMappingException.class, call).getMessage();
    assertTrue(message.contains("noise") && message.contains(cause), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'name': 'gamma(2, scale=3)'",
        "'name': '2 * gamma(2, scale=3)'",
        "'name': 'gamma(2, scale=3) / 7 - 1'",
        "'name': '1 - round(lognormal(p2.5=1, p90=7)) / 3'",
        "'name': 'mixture([1, 2], [gamma(2, scale=3), 4]) + 1'",
        "'name': '-normal', 'truncate': [0, null]",
        "'name': 'gamma', 'params': {'shape': 2, 'scale': '1/3'}, 'prng': 'pcg64'",
        "'name': 'round', 'params': [{'name': 't', 'params': [3], 'truncate': [0, 9]}]",
        "'name': 'round(normal)', 'prng': 'sfc32', 'state': [1, 2, 3, 4]",
        "'name': 'binomial', 'params': [9007199254740993, 0.5]",
        "'name': 'normal', 'profile': 'numpy', 'stream': [3, 'a']"
      })
  void aConfigurationKeepsItsMeaning(String keys) throws IOException {
    assertKeepsItsMeaning(Configuration.fromJSON("{'seed': 1, " + keys + "}"));
  }

  @Test
  void soDoTheSnapshotsOfOtherLibraries() throws IOException {
    for (String file :
        List.of("js-snapshots.jsonl", "numpy-snapshots.jsonl", "numpy-legacy.jsonl")) {
      for (var row : Vectors.rows(file)) {
        if (row.has("snapshot")) {
          assertKeepsItsMeaning(Configuration.fromJSON(row.get("snapshot").toString()));
        }
      }
    }
    String state =
        "{'bit_generator': 'MT19937', 'state': {'key': [%s1], 'pos': 3}, 'has_gauss': 1, 'gauss': 0.25}";
    assertKeepsItsMeaning(Configuration.fromJSON(state.formatted("7, ".repeat(623))));
  }

  private static void assertKeepsItsMeaning(Configuration given) throws IOException {
    Configuration read = JSON.readValue(JSON.writeValueAsString(given), Configuration.class);
    assertEquals(meaning(given), meaning(read), given.toJSON());
  }

  private static String meaning(Configuration configuration) {
    try {
      return REGISTRY.generator(configuration).toJSON();
    } catch (IllegalArgumentException e) {
      assertTrue(e.getMessage().contains("9007199254740993"), e.getMessage());
      return "a count that no double holds";
    }
  }
}
