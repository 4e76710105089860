package dev.variate.suite.configuration;

import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.variate.api.Distribution;
import dev.variate.api.Seed;
import dev.variate.distributions.Gamma;
import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.VariateModule;
import dev.variate.suite.Vectors;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class JacksonTest {
  record Model(Generator noise, Distribution delay, GeneratorSet inputs, int after) {}

  private static final ObjectMapper JSON =
      new ObjectMapper().registerModule(new VariateModule(REGISTRY));
  private static final ObjectMapper YAML =
      new ObjectMapper(new YAMLFactory()).registerModule(new VariateModule(REGISTRY));

  private static Model model() throws IOException {
    return YAML.readValue(
        """
        noise: {name: normal, params: {sigma: 0.5}, seed: 123456789012345678901234567890}
        delay: gamma(2, 5)
        inputs:
          seed: [1, 2]
          generators: {a: poisson(3), b: {name: categorical, params: [[1, 2.5]], truncate: [0, 1]}}
        after: 7
        """,
        Model.class);
  }

  @Test
  void fieldsAreReadAndWrittenInAnyJacksonFormat() throws IOException {
    Model model = model();
    assertEquals(Seed.of("123456789012345678901234567890"), model.noise().seed());
    model.noise().next();
    for (Model again :
        List.of(
            JSON.readValue(JSON.writeValueAsString(model), Model.class),
            YAML.readValue(YAML.writeValueAsString(model), Model.class),
            JSON.convertValue(JSON.valueToTree(model), Model.class))) {
      assertEquals(model.noise().toJSON(), again.noise().toJSON());
      assertEquals(new Gamma(2, 5), again.delay());
      assertEquals(model.inputs().toJSON(), again.inputs().toJSON());
      assertEquals(7, again.after());
    }
  }

  @Test
  void anErrorNamesTheFieldAndTheCause() {
    String message =
        assertThrows(
                JsonMappingException.class,
                () -> JSON.readValue("{\"noise\": \"normal(0, -1)\"}", Model.class))
            .getMessage();
    assertTrue(message.contains("sigma") && message.contains("noise"), message);
  }

  @Test
  void theSchemaAcceptsOurDocumentsAndCatchesMistakes() throws IOException {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(REGISTRY.jsonSchema());
    assertEquals(List.of(), schema.validate(Vectors.json(model().inputs().toJSON())));
    for (String file : List.of("js-stdlib.jsonl", "numpy.jsonl", "ref-engines.jsonl")) {
      Vectors.rows(file).stream()
          .filter(row -> row.has("config"))
          .forEach(
              row ->
                  assertEquals(
                      List.of(), schema.validate(row.get("config")), row.get("id").asText()));
    }
    for (String unusual :
        List.of(
            "{'name': 'categorical', 'params': [1, 2, 3]}",
            "{'name': 'poisson', 'params': 3, 'seed': null, 'version': '1'}",
            "{'Name': 'Irwin Hall', 'PRNG': 'Mersenne_Twister', 'params': {'N': '3'}}",
            "{'name': 'normal', 'params': [5, 0]}",
            "{'name': 'exponential', 'params': ['1/3'], 'truncate': ['0', 'inf']}",
            "{'name': 'gamma', 'params': {'shape': 2, 'scale': 3}}",
            "{'name': 'gamma', 'params': {'median': 2, 'p97.5': 9}}",
            "{'name': '10 + 2 * beta(2, 5)'}",
            "{'name': 'normal-1'}",
            "{'name': 'normal', 'params': ['2×3', '1÷2']}",
            "{'name': 'variate:empirical', 'params': [1, 2]}",
            "{'name': 'mixture', 'params': [[1, 2, 3], [0, '-normal', {'name': 't', 'params': [3]}]]}",
            "{'name': 'normal', 'params': {'0': '-1/3', '1': '2 × 3'}, 'truncate': ['0', '']}",
            "{'name': 'normal-1', 'params': '', 'prng': '', 'generators': null, 'copula': null}",
            "{'name': 'normal', 'seed': {'0': 1}, 'stream': {'0': 'a'}, 'sampling': 'sobol()'}",
            "{'name': 'mixture', 'params': ['[1, 1]', '[normal(0, 1), t(3)]']}",
            "'normal'")) {
      String json = unusual.replace('\'', '"');
      assertEquals(List.of(), schema.validate(Vectors.json(json)), unusual);
      assertEquals(
          List.of(), schema.validate(Vectors.json(REGISTRY.fromJSON(json).toJSON())), unusual);
    }
    for (String vectors :
        List.of(
            "{'name': 'dirichlet', 'params': [1, 2, 3]}",
            "{'name': 'sobol(3)', 'seed': 1}",
            "{'name': 'gaussian-copula', 'params': [[[1, 0], [0, 1]]]}",
            "{'name': 'gaussian-copula', 'params': [[1, 0], [0, 1]]}",
            "{'name': 'mvn', 'params': {'mu': [0, 1], 'cov': [[1, '1/2'], [0.5, 2]]}}",
            "{'name': 'joint', 'params': [{'name': 'frank-copula', 'params': 2}, ['normal', 3]]}")) {
      String json = vectors.replace('\'', '"');
      String snapshot = REGISTRY.vectorGenerator(Configuration.fromJSON(json)).toJSON();
      assertEquals(List.of(), schema.validate(Vectors.json(json)), vectors);
      assertEquals(List.of(), schema.validate(Vectors.json(snapshot)), vectors);
    }
    for (String file : List.of("js-snapshots.jsonl", "numpy-snapshots.jsonl")) {
      for (var row : Vectors.rows(file)) {
        assertEquals(List.of(), schema.validate(row.get("snapshot")), row.get("id").asText());
      }
    }
    assertEquals(
        List.of(), schema.validate(Vectors.json("{\"x-anchor\": 1, \"name\": \"normal\"}")));
    for (String wrong :
        List.of(
            "{'name': 'levvy'}",
            "{'name': 'wishart', 'params': [3, [1, 2]]}",
            "{'name': 'dirichlet', 'params': {'alpha': [1, -2]}}",
            "{'name': 'normal', 'sead': 1}",
            "{'name': 'normal', 'params': [0, -1]}",
            "{'name': 'gamma', 'params': {'alfa': 1}}",
            "{'name': 'binomial', 'params': [2.5]}",
            "{'generators': {'a': {'name': 'normal', 'prng': 'none'}}}",
            "{'name': 'round', 'params': [{'name': 'normal', 'params': [0, -1]}]}",
            "{'name': 'mixture', 'params': [[1], ['nromal']]}",
            "{'name': 'normal', 'copula': 'gaussian'}",
            "{'name': 'normal', 'generators': {'a': 'normal'}}",
            "{'name': 'normal', 'seed': {'a': 1}}",
            "{}")) {
      assertFalse(schema.validate(Vectors.json(wrong.replace('\'', '"'))).isEmpty(), wrong);
    }
  }
}
