package dev.variate.suite.dependence;

import static dev.variate.suite.Refusals.assertRefused;
import static dev.variate.suite.Vectors.REGISTRY;
import static dev.variate.suite.dependence.Walks.correlation;
import static dev.variate.suite.dependence.Walks.draw;
import static dev.variate.suite.dependence.Walks.strataMet;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.variate.registry.Configuration;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Options;
import dev.variate.suite.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CorrelatedSetTest {
  private static final String PAIRS = "[['a', 'b', 0.6], ['c', 'b', -0.4]]";

  private static String json(String sampling, String copula, String pairs) {
    return """
        {'seed': 11, 'sampling': '%s', 'copula': '%s', 'correlation': %s,
         'generators': {'a': 'uniform', 'b': 'uniform', 'c': 'uniform', 'd': 'uniform'}}"""
        .formatted(sampling, copula, pairs)
        .replace('\'', '"');
  }

  private static GeneratorSet open(String json) {
    return REGISTRY.generatorSet(Configuration.fromJSON(json));
  }

  private static GeneratorSet open(String sampling, String copula, String pairs) {
    return open(json(sampling, copula, pairs));
  }

  private static double[][] columns(GeneratorSet set, int rows) {
    return set.keys().stream().map(key -> draw(set.get(key), rows)).toArray(double[][]::new);
  }

  /** Sobol's points tell Spearman's rho from the scores' correlation, which is 0.018 above it. */
  @ParameterizedTest
  @CsvSource({
    "random, gaussian, 0.03",
    "random, t(3), 0.03",
    "antithetic, t(3), 0.04",
    "latin-hypercube(4096), gaussian, 0.03",
    "halton, gaussian, 0.002",
    "sobol, gaussian, 0.001",
    "sobol, t(4), 0.002",
    "sobol, t(0.5), 0.002"
  })
  void rowsHaveTheRankCorrelationsAndEvenMargins(String sampling, String copula, double error) {
    double[][] u = columns(open(sampling, copula, PAIRS), 1 << 15);
    assertEquals(0.6, correlation(u[0], u[1]), error);
    assertEquals(-0.4, correlation(u[1], u[2]), error);
    assertEquals(0, correlation(u[0], u[2]), error);
    assertEquals(0, correlation(u[0], u[3]), error);
    for (double[] column : u) {
      assertEquals(0.2, Arrays.stream(column).filter(x -> x < 0.2).count() / 0x1p15, error);
    }
  }

  /** For t(1), two uncorrelated scores both pass 1 with probability 1/12: an angle of a sphere. */
  @Test
  void aTCopulaWithoutCorrelationStillJoinsTheTails() {
    double[][] u = columns(open("sobol", "t(1)", "[['a', 'b', 0]]"), 1 << 14);
    long both = IntStream.range(0, 1 << 14).filter(i -> u[0][i] > 0.75 && u[1][i] > 0.75).count();
    assertEquals(1.0 / 12, both / 0x1p14, 0.003);
  }

  @ParameterizedTest
  @ValueSource(strings = {"random", "antithetic", "sobol", "halton", "latin-hypercube(50)"})
  void membersWalkAloneAndPerfectCorrelationIsExact(String sampling) throws Exception {
    Walks.assertAllAgree(open(sampling, "gaussian", PAIRS).get("c"));
    String perfect = "[['a', 'b', 1], ['a', 'c', -1], ['b', 'c', -1]]";
    GeneratorSet set = open(sampling, "t(4)", perfect);
    double[] b = draw(set.get("b").child(2), 300);
    double[] c = draw(set.get("c").child(2), 300);
    assertArrayEquals(draw(set.get("a").child(2), 300), b);
    assertArrayEquals(Arrays.stream(c).map(x -> 1 - x).toArray(), b, 1e-14);
  }

  @ParameterizedTest
  @ValueSource(strings = {"random", "antithetic", "sobol", "halton", "latin-hypercube(50)"})
  void aSnapshotKeepsEachMembersPosition(String sampling) throws Exception {
    GeneratorSet set = open(sampling, "t(4)", PAIRS);
    set.get("a").next();
    set.get("b").skip(77);
    Configuration saved = Configuration.fromJSON(set.toJSON());
    GeneratorSet copy = Walks.reserialized(set, GeneratorSet.class);
    assertEquals(set.toJSON(), copy.toJSON());
    double[][] expected = columns(set, 60);
    assertArrayEquals(expected, columns(REGISTRY.generatorSet(saved), 60));
    assertArrayEquals(expected, columns(copy, 60));
    assertArrayEquals(
        columns(open(json(sampling, "t(4)", PAIRS).replace("11", "12")), 60),
        columns(REGISTRY.generatorSet(saved.withOptions(Options.defaults().seed(12))), 60));
  }

  @Test
  void aSnapshotOutlastsAStoreThatReordersItsKeys() {
    GeneratorSet set = open("sobol", "t(df=4)", PAIRS);
    JsonNode snapshot = Vectors.json(set.toJSON());
    ObjectNode generators = (ObjectNode) snapshot.get("generators");
    generators.set("a", generators.remove("a"));
    GeneratorSet resumed = open(snapshot.toString());
    assertEquals(List.of("b", "c", "d", "a"), resumed.keys());
    for (String key : set.keys()) {
      assertArrayEquals(draw(set.get(key), 9), draw(resumed.get(key), 9));
    }
  }

  @Test
  void correlationKeepsPairsAndStrata() {
    for (double[] u : columns(open("antithetic", "t(4)", PAIRS), 2)) {
      assertEquals(1, u[0] + u[1], 1e-15);
    }
    for (double[] u : columns(open("latin-hypercube(1500)", "t(4)", PAIRS), 1500)) {
      assertEquals(1500, strataMet(u, 1500));
    }
  }

  @Test
  void membersTakeASequencesDimensionsInOrder() {
    double[][] u = columns(open("halton", "gaussian", "[]"), 2 * 3 * 5 * 7);
    assertEquals(
        210,
        IntStream.range(0, 210)
            .mapToObj(
                i ->
                    List.of(
                        (int) (2 * u[0][i]),
                        (int) (3 * u[1][i]),
                        (int) (5 * u[2][i]),
                        (int) (7 * u[3][i])))
            .distinct()
            .count());
  }

  @Test
  void othersLeaveAMemberAlone() {
    double[][] correlated = columns(open("random", "gaussian", PAIRS), 50);
    assertArrayEquals(
        draw(open("{'seed': 11, 'generators': {'d': 'uniform'}}").get("d"), 50), correlated[3]);
    GeneratorSet reordered =
        open(
            """
            {'seed': 11, 'correlation': [['b', 'c', -0.4], ['y', 'x', 0.1], ['b', 'a', 0.6]],
             'generators': {'x': 't(3)', 'y': 't(3)', 'c': 'uniform', 'b': 'levy(0, 1)', 'a': 'normal'}}""");
    assertArrayEquals(correlated[2], draw(reordered.get("c"), 50));
    assertTrue(reordered.get("c").isCorrelated());
    assertFalse(open("sobol", "t(4)", PAIRS).get("d").isCorrelated());
  }

  @Test
  void everyFormatGivesTheSameRows(@TempDir Path folder) throws IOException {
    double[][] expected = columns(open("sobol", "t(4)", PAIRS), 5);
    String properties =
        """
        seed=11
        sampling=sobol
        copula=t(4)
        generators.a=uniform
        generators.b=uniform
        generators.c=uniform
        generators.d=uniform
        """;
    for (String text :
        List.of(
            """
            seed: 11
            sampling: sobol
            generators: {a: uniform, b: uniform, c: uniform, d: uniform}
            copula: t(4)
            correlation:
              - [a, b, 0.6]
              - [c, b, "-0.4"]
            """,
            properties + "correlation=[[\"a\", \"b\", 0.6], [\"c\", \"b\", -0.4]]",
            properties + "correlation=[[a, b, 0.6], [c, b, -0.4]]",
            properties + "correlation[0]=[a, b, 0.6]\ncorrelation[1]=[c, b, -0.4]",
            properties + "correlation[0]=a, b, 0.6\ncorrelation[1]=c,b,-0.4")) {
      Path file = Files.writeString(folder.resolve("model"), text);
      assertArrayEquals(
          expected, columns(REGISTRY.generatorSet(Configuration.fromFile(file)), 5), text);
    }
    Map<String, Object> map =
        Map.of(
            "seed",
            11,
            "sampling",
            "sobol",
            "copula",
            "t(4)",
            "generators",
            Map.of("a", "uniform", "b", "uniform", "c", "uniform", "d", "uniform"),
            "correlation",
            List.of(List.of("a", "b", 0.6), new Object[] {"c", "b", -0.4}));
    assertArrayEquals(expected, columns(REGISTRY.generatorSet(Configuration.fromMap(map)), 5));
  }

  @Test
  void theSchemaKnowsTheKeys() {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(REGISTRY.jsonSchema());
    String json = json("latin-hypercube(10)", "t(4)", PAIRS);
    GeneratorSet set = open("sobol", "t(4)", PAIRS);
    set.get("b").next();
    for (String good : List.of(json, set.toJSON(), set.get("b").toJSON())) {
      assertEquals(List.of(), schema.validate(Vectors.json(good)), good);
    }
    for (String part : List.of("(10)", "(4)", "0.", ", 0.6")) {
      assertFalse(schema.validate(Vectors.json(json.replace(part, ""))).isEmpty(), part);
    }
  }

  /** By symmetry the nearest scores have -1/2, whose rho is -6/π asin(1/4) = -0.4826. */
  @ParameterizedTest
  @ValueSource(strings = {"gaussian", "t(4)"})
  void impossibleCorrelationsNameTheirKeysAndValuesThatWork(String copula) {
    String pairs = "[['a', 'b', -0.9], ['a', 'c', -0.9], ['b', 'c', -0.9]]";
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () -> open("random", copula, pairs.replace("]]", "], ['d', 'a', 0]]")))
            .getMessage();
    assertTrue(message.contains("among \"a\", \"b\", \"c\" are impossible"), message);
    assertEquals(copula.equals("gaussian"), message.contains("[\"a\", \"b\", -0.482]"), message);
    String nearest = "[" + message.substring(message.indexOf("[\"a\"")) + "]";
    assertEquals(4, open("random", copula, nearest).keys().size());
  }

  @Test
  void separateContradictionsAreAllNamed() {
    assertRefused(
        () ->
            open(
                """
                {'generators': {'a': 0, 'b': 0, 'c': 0, 'x': 0, 'y': 0, 'z': 0},
                 'correlation': ['a,b,0.9', 'b,c,0.9', 'x,y,0.8', 'y,z,0.8']}"""),
        "among \"a\", \"b\", \"c\" are",
        "among \"x\", \"y\", \"z\" are");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          gaussian | [['a', 'e', 0.5]] | unknown key "e"
          gaussian | [['a', 'a', 0.5]] | two different keys
          gaussian | [['a', 'b', 1.5]] | from -1 to 1, but is 1.5
          gaussian | [['a', 'b', 'NaN']] | rho
          gaussian | [['a', 'b']] | [key, key, rho]
          gaussian | 0.5 | [key, key, rho]
          gaussian | [['a', 'b', 0.5], ['b', 'a', 0.4]] | given twice
          gaussian | [['a', 'b', 0.9], ['b', 'c', 0.9]] | not listed has 0
          clayton(2) | [['a', 'b', 0.5]] | gaussian
          t | [['a', 'b', 0.5]] | degrees of freedom
          t(0) | [['a', 'b', 0.5]] | v must
          """)
  void badPairsAndCopulasAreRefused(String copula, String pairs, String reason) {
    assertRefused(() -> open("random", copula, pairs), reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'seed': 5 | a seed or a state of its own
          'prng': 'sfc64' | the others' prng
          'profile': 'numpy' | the profile v1
          'sampling': 'sobol' | one sampling
          'dimension': 3 | no sampling is given
          'copula': 't(3)' | belongs to a set
          """)
  void aCorrelatedMemberCannotGoItsOwnWay(String setting, String reason) {
    assertRefused(
        () ->
            open(
                "{'correlation': [['a', 'b', 0.5]], 'generators': {'a': 'normal', 'b': {'name': 'normal', %s}}}"
                    .formatted(setting)),
        reason);
  }
}
