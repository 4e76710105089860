package dev.variate.jackson3;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Distribution;
import dev.variate.api.VectorDistribution;
import dev.variate.distributions.Gamma;
import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.registry.VariateModule;
import dev.variate.registry.VectorGenerator;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

class Jackson3Test {
  record Run(Generator noise, GeneratorSet inputs, VectorGenerator points, Configuration plan) {}

  record Laws(Distribution delay, VectorDistribution shares) {}

  private static final Registry registry = Registry.load();
  private static final JsonMapper PLAIN = new JsonMapper();

  private static Run run() {
    Configuration plan =
        Configuration.fromJSON(
            """
            {"seed": 1, "sampling": "sobol", "correlation": [["z", "a", 0.6]],
             "generators": {"z": "gamma(2, scale=3)", "m": "normal", "a": "1 + poisson(4)"}}""");
    Options options = Options.defaults().seed(7);
    return new Run(
        registry.generator("poisson(4)", options),
        registry.generatorSet(plan),
        registry.vectorGenerator("sobol(3)", options),
        plan);
  }

  @Test
  void aPlainMapperWritesSnapshots() {
    Run run = run();
    var tree = PLAIN.readTree(PLAIN.writeValueAsString(run));
    assertEquals(PLAIN.readTree(run().noise().toJSON()), tree.get("noise"));
    assertEquals(PLAIN.readTree(run().inputs().toJSON()), tree.get("inputs"));
    assertEquals(PLAIN.readTree(run().points().toJSON()), tree.get("points"));
    assertEquals(run().noise().toJSON(), run.noise().toJSON());
  }

  @Test
  void fieldsContinueWithTheModuleOrWithoutAndInAnyOrder() {
    for (JsonMapper mapper :
        List.of(
            PLAIN,
            JsonMapper.builder().enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS).build(),
            JsonMapper.builder().addModule(new VariateJackson3Module(registry)).build())) {
      Run written = run();
      written.noise().skip(5);
      written.inputs().get("z").skip(3);
      Run read = mapper.readValue(mapper.writeValueAsString(written), Run.class);
      assertEquals(written.noise().toJSON(), read.noise().toJSON());
      assertArrayEquals(written.points().next(), read.points().next());
      for (String key : written.inputs().keys()) {
        assertArrayEquals(
            written.inputs().get(key).stream(9).toArray(),
            read.inputs().get(key).stream(9).toArray());
      }
    }
  }

  @Test
  void aConfigurationReadsBack() {
    Run read = PLAIN.readValue(PLAIN.writeValueAsString(run()), Run.class);
    assertEquals(run().inputs().toJSON(), registry.generatorSet(read.plan()).toJSON());
  }

  @Test
  void distributionsAreWrittenAsUnderJackson2() throws IOException {
    JsonMapper mapper = JsonMapper.builder().addModule(new VariateJackson3Module(registry)).build();
    Laws laws =
        mapper.readValue(
            "{\"delay\": \"2 + gamma(2, 5)\", \"shares\": \"dirichlet([1, 2])\"}", Laws.class);
    assertEquals(2.4, laws.delay().mean(), 1e-15);
    String json = mapper.writeValueAsString(laws);
    assertEquals(laws, mapper.readValue(json, Laws.class));
    var older = new com.fasterxml.jackson.databind.ObjectMapper();
    assertEquals(older.registerModule(new VariateModule(registry)).writeValueAsString(laws), json);
  }

  @Test
  void theModuleIsFoundAndItsErrorsNameTheFieldAndTheCause() {
    JsonMapper mapper = JsonMapper.builder().findAndAddModules().build();
    assertEquals(new Gamma(2, 5), mapper.readValue("\"gamma(2, 5)\"", Distribution.class));
    String message =
        assertThrows(
                DatabindException.class,
                () -> mapper.readValue("{\"delay\": \"normal(0, -1)\"}", Laws.class))
            .getMessage();
    assertTrue(message.contains("sigma") && message.contains("delay"), message);
  }
}
