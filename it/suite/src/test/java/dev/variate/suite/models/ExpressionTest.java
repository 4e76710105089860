package dev.variate.suite.models;

import static dev.variate.suite.Refusals.assertRefused;
import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Distribution;
import dev.variate.distributions.Beta;
import dev.variate.distributions.Normal;
import dev.variate.distributions.Poisson;
import dev.variate.distributions.composed.Composed;
import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Options;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nested expressions and arithmetic, as text, JSON and maps. */
class ExpressionTest {
  private static final Options SEEDED = Options.defaults().seed(1);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exponential(1/4)                    | exponential(0.25)
          normal(1 + 2 * 3, (1 + 2) * 3)      | normal(7, 9)
          normal(8 / 4 / 2 - 1 - 1, - -2)     | normal(-1, 2)
          normal(1e-1-1e+1, 1)                | normal(-9.9, 1)
          categorical([1/4, 3/4])             | categorical([0.25, 0.75])
          10+2*beta(2,5)                      | 10 + 2 * beta(2, 5)
          beta(2, 5) * 2 + 10                 | 10 + 2 * beta(2, 5)
          2 × normal − 1                      | -1 + 2 * normal(0, 1)
          -exponential(1)                     | -exponential(1)
          9 - poisson(4)                      | 9 - poisson(4)
          (normal - 3) / 2                    | (-3 + normal(0, 1)) / 2
          normal-1                            | -1 + normal(0, 1)
          pareto - 1                          | -1 + pareto(1, 1)
          pareto-1                            | pareto(1, 1)
          pareto - 1(2, 3)                    | pareto(2, 3)
          chi - 2(3)                          | chisquare(3)
          pareto - type - 1                   | pareto(1, 1)
          normal(1, 2) - 1                    | -1 + normal(1, 2)
          clip(normal, 0, 1)                  | clamp(normal(0, 1), 0, 1)
          1 + Irwin Hall(3)                   | 1 + irwin-hall(3)
          1 + chi-2(3)                        | 1 + chisquare(3)
          ((normal))                          | normal(0, 1)
          7                                   | constant(7)
          1/4                                 | constant(0.25)
          0 * normal + 3                      | constant(3)
          mixture([7, 3], [0, poisson(4)])    | mixture([7, 3], [constant(0), poisson(4)])
          truncate(normal, min=0)             | truncate(normal(0, 1), 0, Infinity)
          truncate(truncate(t(3), 0, 3), 1, 5)| truncate(t(3), 1, 3)
          empirical(1, 2, 2)                  | empirical([1, 2, 2])
          variate:gamma(2, 1)                 | gamma(2, 1)
          """)
  void readsAs(String written, String canonical) {
    Distribution distribution = REGISTRY.distribution(written);
    assertEquals(canonical, REGISTRY.expression(distribution));
    assertEquals(distribution, REGISTRY.distribution(canonical));
  }

  @Test
  void arithmeticRoundsAsJavaDoes() {
    Map<String, DoubleUnaryOperator> formulas =
        Map.of(
            "0.1 + X * 0.3", x -> 0.1 + x * 0.3,
            "X / 10", x -> x / 10,
            "X * 7 / 3 - 0.2", x -> x * 7 / 3 - 0.2,
            "0.3 * (0.7 * X)", x -> 0.3 * (0.7 * x),
            "-(X / 3 + 0.1) * 9", x -> -(x / 3 + 0.1) * 9,
            "0.1 - (0.2 - X) + 0.3", x -> 0.1 - (0.2 - x) + 0.3);
    formulas.forEach(
        (text, formula) ->
            assertEquals(
                formula.applyAsDouble(1.23456789),
                REGISTRY.generator(text.replace("X", "constant(1.23456789)"), SEEDED).next(),
                text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal + gamma(2, 1)                       | two distributions        | character 8
          normal*normal                              | two distributions        | character 7
          1 / normal                                 | divided by a distribution| character 3
          normal / 0                                 | division by zero         | character 8
          normal(1e300 * 1e300)                      | beyond the range         | character 14
          inf + normal                               | finite numbers           | character 5
          2 normal                                   | no operator              | character 3
          2 * [1, 2]                                 | not lists                | character 3
          10 + * normal                              | expected a number        | character 6
          mixture([1, 1], [normal(0, -1), t(4)])     | sigma, the standard dev  | character 18
          mixture([1, 1], [t(4), nrmal])             | did you mean normal      | character 24
          mixture([1, 1], [t(4), sfc32])             | is an engine             | character 24
          1 + gamma(1, 2, 3)                         | too many parameters      | character 5
          mixture([1], normal)                       | list of distributions    | "normal"
          normal(normal, 1)                          | mu, the mean,            | "normal"
          [1, 2, 3]                                  | not a distribution       | empirical
          1 + "normal                                | never closed             | character 5
          """)
  void badInputNamesItsCauseAndPlace(String expression, String cause, String place) {
    assertRefused(() -> REGISTRY.distribution(expression), cause, place);
  }

  @Test
  void nestingHasALimitThatSnapshotsKeepToo() {
    String deepest = "mixture([1], [".repeat(31) + "normal" + "])".repeat(31);
    GeneratorSet set =
        REGISTRY.generatorSet(Configuration.fromMap(Map.of("generators", Map.of("x", deepest))));
    assertEquals(
        REGISTRY.generatorSet(Configuration.fromJSON(set.toJSON())).get("x").next(),
        set.get("x").next());
    for (String text :
        List.of(
            "round(" + deepest + ")",
            "(".repeat(50_000) + "normal" + ")".repeat(50_000),
            "-".repeat(50_000) + "normal",
            "categorical(" + "[".repeat(50_000),
            "normal" + " + 1".repeat(50_000))) {
      assertRefused(() -> REGISTRY.distribution(text), "deeper than the limit");
    }
    Generator tooDeep = REGISTRY.generator(Composed.round(REGISTRY.distribution(deepest)), SEEDED);
    assertThrows(IllegalStateException.class, tooDeep::toJSON);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'name': 'mixture([1, 3], [truncate(normal, 0), 10 + 2 * beta(2, 5)])'}",
        "{'name': 'mixture', 'params': [[1, 3], ['truncate(normal, 0)', '10 + 2 * beta(2, 5)']]}",
        "{'name': 'mixture', 'params': {'weights': ['1', '6/2'], 'parts': [{'name': 'normal',"
            + " 'truncate': [0, null]}, {'name': 'affine', 'params': ['beta(2, 5)', 10, 2]}]}}"
      })
  void jsonAndTypedCallsGiveTheSameLaw(String json) {
    Distribution typed =
        Composed.mixture(
            new double[] {1, 3},
            new Normal(0, 1).truncate(0, Double.POSITIVE_INFINITY),
            Composed.affine(new Beta(2, 5), 10, 2));
    assertEquals(typed, REGISTRY.distribution(Configuration.fromJSON(json.replace('\'', '"'))));
  }

  @Test
  void aFaultInANestedObjectHasItsLine() {
    String json =
        """
        {"name": "clamp", "params": [
          {"name": "poisson",
           "params": [-1]}, 0, 5]}""";
    assertRefused(() -> REGISTRY.fromJSON(json), "line 3", "poisson: lambda");
  }

  @Test
  void aSpacedHyphenStaysPartOfANameWhereNoDifferenceCanBeMeant() {
    assertEquals("mt19937", REGISTRY.generator("mt - 19937").name());
    assertEquals("sfc32", REGISTRY.generator("sfc - 32").name());
    assertEquals("chisquare", REGISTRY.fromJSON("{\"name\": \"chi - 2\", \"params\": 3}").name());
    assertEquals(REGISTRY.distribution("chisquare(3)"), REGISTRY.distribution("chi - 2", 3));
  }

  @Test
  void aRefusalDoesNotListAllTheData() {
    Distribution data = Composed.empirical(IntStream.range(0, 10_000).asDoubleStream().toArray());
    String message =
        assertThrows(IllegalArgumentException.class, () -> data.truncate(-2, -1)).getMessage();
    assertTrue(message.length() < 300 && message.endsWith("has none in [-2, -1]"), message);
  }

  @Test
  void truncationKeepsItsKey() {
    Generator generator = REGISTRY.generator("truncate(poisson(3), 1, 6)", SEEDED);
    assertTrue(
        generator.toJSON().contains("\"name\":\"poisson\",\"params\":[3],\"truncate\":[1,6]"));
    assertEquals(
        REGISTRY.generator(new Poisson(9).truncate(1, 6), SEEDED).next(), generator.nextWith(9));
  }

  @Test
  void aNumberInASetIsAConstant() {
    String json = "{\"generators\": {\"service\": 2.5, \"refund\": -4, \"third\": \"1/4\"}}";
    GeneratorSet set = REGISTRY.generatorSet(Configuration.fromJSON(json));
    assertArrayEquals(
        new double[] {2.5, -4, 0.25},
        set.keys().stream().mapToDouble(key -> set.get(key).next()).toArray());
  }

  @Test
  void anotherLibrarysProfileHasNoComposedLaws() {
    Options numpy = SEEDED.profile("numpy");
    assertRefused(() -> REGISTRY.generator("1 + normal", numpy), "numpy lacks arithmetic", "v1");
    assertRefused(() -> REGISTRY.generator("truncate(normal, 0)", numpy), "truncate");
    assertRefused(() -> REGISTRY.generator("gamma(mean=2, sd=0)", numpy), "spread of zero");
    assertEquals(
        REGISTRY.generator("gamma(2, 0.25)", numpy).next(),
        REGISTRY.generator("gamma(shape=2, scale=8/2)", numpy).next());
  }
}
