package dev.variate.spark;

import static dev.variate.spark.FrameTest.assertRefused;
import static dev.variate.spark.LocalSpark.REGISTRY;
import static dev.variate.spark.LocalSpark.SPARK;
import static org.apache.spark.sql.functions.col;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.variate.api.Seed;
import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Options;
import dev.variate.registry.VectorGenerator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Composed laws, vectors, correlated sets and ways of sampling give the rows of plain Java. */
class ModelsTest {
  /** Each of two tasks reads more than one batch. */
  private static final int ROWS = 4201;

  private static final Options SEEDED = Options.defaults().seed(42);
  private static final String COMPOSED =
      "10 + mixture([1, 2], [normal(0, 1), clamp(gamma(2, 3), 0, 1)])";

  private static String model(String sampling, String copula) {
    return """
        {"seed": 42, "sampling": "%s", "copula": "%s",
         "generators": {"cost": "%s", "alone": "t(4)", "claims": "round(3 * exponential(1))"},
         "correlation": [["cost", "claims", 0.6]]}
        """
        .formatted(sampling, copula, COMPOSED);
  }

  private static GeneratorSet set(String json) {
    return REGISTRY.generatorSet(Configuration.fromJSON(json));
  }

  private static void assertHolds(GeneratorSet set, Dataset<Row> frame) {
    List<Row> rows = frame.collectAsList();
    for (String key : List.of(frame.columns())) {
      assertEquals(
          Expected.values(set.get(key), ROWS),
          rows.stream().map(row -> row.get(row.fieldIndex(key))).toList(),
          key);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "random, gaussian",
    "inversion, t(4)",
    "antithetic, gaussian",
    "sobol, t(4)",
    "halton, gaussian",
    "latin-hypercube(100), gaussian"
  })
  void correlatedSetsUnderEveryWayOfSampling(String sampling, String copula) {
    GeneratorSet set = set(model(sampling, copula));
    // An odd position parts an antithetic pair, and a stratified run.
    set.keys().forEach(key -> set.get(key).skip(7));
    assertHolds(set, Variates.frame(SPARK, set, ROWS, 2).drop("id"));
  }

  @Test
  void aCorrelatedColumnKeepsItsValuesWhenItsPartnerIsNotRead() {
    String json = model("sobol", "gaussian");
    String query = "SELECT claims FROM variate_frame(:model, NULL, " + ROWS + ", 3)";
    assertHolds(set(json), SPARK.sql(query, Map.of("model", json)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "multivariate-normal([0, 1], [[1, 0.5], [0.5, 2]])",
        "multinomial(90, [1, 2])",
        "joint(clayton-copula(2), [" + COMPOSED + ", poisson(3)])",
        "sobol(2)",
        "halton(2, scramble=0)"
      })
  void vectorsFromSql(String expression) {
    VectorGenerator plain = REGISTRY.vectorGenerator(expression, SEEDED);
    List<Row> expected = new ArrayList<>();
    for (long id = 0; id < ROWS; id++) {
      double[] x = plain.next();
      expected.add(
          plain.isWhole()
              ? RowFactory.create(id, (long) x[0], (long) x[1])
              : RowFactory.create(id, x[0], x[1]));
    }
    String query = "SELECT * FROM variate_frame(:law, 42, " + ROWS + ", 2)";
    Dataset<Row> frame = SPARK.sql(query, Map.of("law", expression));
    assertEquals(
        plain.isWhole() ? "long" : "double", frame.schema().apply("x1").dataType().typeName());
    assertEquals(expected, frame.collectAsList());
  }

  @Test
  void longVectorsStartWhereTheGeneratorStandsAndMayBePruned() {
    VectorGenerator plain = REGISTRY.vectorGenerator("sobol(400)", SEEDED);
    plain.skip(3);
    List<Row> rows =
        Variates.frame(SPARK, plain, 501, 2).select("x399", "id", "x2").collectAsList();
    for (int id = 0; id < 501; id++) {
      double[] x = plain.next();
      assertEquals(RowFactory.create(x[399], (long) id, x[2]), rows.get(id));
    }
  }

  @Test
  void aComposedLawIsAKeyedColumn() {
    Generator law = REGISTRY.generator(COMPOSED, SEEDED);
    long[] secret = Seed.of(42).child("variate.spark.key").hashLongs(2);
    List<Row> rows =
        SPARK.range(0, 50, 1, 2).select(Variates.sample(law, col("id"))).collectAsList();
    for (int id = 0; id < 50; id++) {
      // Spark 4.0 ships a Guava without SipHash.
      SipHash hash = new SipHash(secret[0], secret[1]);
      hash.add(1);
      hash.add(id);
      assertEquals(law.distribution().sampler().sample(hash.finish()), rows.get(id).get(0));
    }
  }

  @Test
  void whatCannotBeKeptIsRefused() {
    Generator paired = REGISTRY.generator("normal", SEEDED.sampling("antithetic"));
    assertRefused("antithetic", () -> Variates.sample(paired, col("id")));
    Generator correlated = set(model("random", "gaussian")).get("cost");
    assertRefused("correlation", () -> Variates.sample(correlated, col("id")));
    VectorGenerator slow = REGISTRY.vectorGenerator("ball(2)", SEEDED.prng("sfc64"));
    assertRefused("cannot skip", () -> Variates.frame(SPARK, slow, 10));
    VectorGenerator points = REGISTRY.vectorGenerator("sobol(2)", SEEDED);
    assertRefused("sequence", () -> Variates.frame(SPARK, points, Long.MAX_VALUE));
  }
}
