package dev.variate.spark;

import static dev.variate.spark.LocalSpark.REGISTRY;
import static dev.variate.spark.LocalSpark.SPARK;
import static dev.variate.spark.LocalSpark.column;
import static dev.variate.spark.LocalSpark.generator;
import static org.apache.spark.sql.functions.col;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Distribution;
import dev.variate.api.Seed;
import dev.variate.registry.Configuration;
import dev.variate.registry.GeneratorSet;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SqlTest {
  @Test
  void framesEqualPlainJava() {
    assertEquals(
        Expected.values(generator("poisson(4)"), 100),
        column(SPARK.sql("SELECT value FROM variate_frame('poisson(4)', 42, 1e2, 3)"), 0));
    String json = "{\"seed\": 7, \"generators\": {\"x'; --\": \"normal\"}}";
    GeneratorSet set = REGISTRY.generatorSet(Configuration.fromJSON(json));
    Dataset<Row> frame =
        SPARK.sql("SELECT * FROM variate_frame(:set, NULL, 5)", Map.of("set", json));
    assertEquals(List.of("id", "x'; --"), List.of(frame.columns()));
    assertEquals(Expected.values(set.get("x'; --"), 5), column(frame, 1));
  }

  @Test
  void columnsEqualPlainJava() {
    Distribution gamma = REGISTRY.distribution("gamma(3, 0.5)");
    Object draw = Expected.keyed(gamma, 3);
    assertEquals(
        RowFactory.create(
            draw,
            draw,
            draw,
            Expected.keyed(gamma.truncate(1, 2), 3),
            Expected.keyed(REGISTRY.distribution("binomial(3, 0.25)"), 3),
            gamma.logSf(3),
            gamma.quantile(0.9)),
        SPARK
            .sql(
                """
                SELECT variate_sample('gamma(3, beta=0.5)', 42, id),
                  variate_sample('Gamma', '42', id, id, 0.5),
                  variate_sample('gamma', 42L, id, 3, 1 / 2),
                  variate_sample('{"name": "gamma(3, 0.5)", "truncate": [1, 2], "seed": 42}', NULL, id),
                  variate_sample('binomial', 42, id, id, 0.25),
                  variate_logsf('gamma(3, 0.5)', id),
                  variate_quantile('gamma', 0.9, id, 0.5)
                FROM range(3, 4)
                """)
            .head());
  }

  @Test
  void seedsOfEveryKindAgreeWithJavaAndTextStaysText() {
    String text = "o'k\" */ \\u000a %s";
    String large = "123456789012345678901234567890";
    Dataset<Row> sql =
        SPARK.sql(
            "SELECT variate_sample('normal', :text, id), variate_sample('normal', array(1, 2), id),"
                + " variate_sample('normal', "
                + large
                + ", id) FROM range(3)",
            Map.of("text", text));
    assertEquals(
        SPARK
            .range(3)
            .select(
                Variates.sample(REGISTRY.family("normal"), Seed.of(text), col("id")),
                Variates.sample(REGISTRY.family("normal"), Seed.ofList(1, 2), col("id")),
                Variates.sample(REGISTRY.family("normal"), Seed.of(large), col("id")))
            .collectAsList(),
        sql.collectAsList());
  }

  @Test
  void aNullSeedIsDrawnOnceForEachQuery() {
    String query = "SELECT DISTINCT variate_sample('normal', NULL, id - id) FROM range(0, 8, 1, 4)";
    List<Object> values = column(SPARK.sql(query), 0);
    assertEquals(1, values.size());
    assertNotEquals(values, column(SPARK.sql(query), 0));
  }

  @Test
  void equalCallsAreOneExpression() {
    String draw = "variate_sample('bernoulli', 42, id, id / 100)";
    String fixed = "variate_sample('poisson(0)', 42, id)";
    assertEquals(
        List.of(0L, 1L),
        column(
            SPARK.sql(
                "SELECT %s + %s FROM range(100) GROUP BY %1$s, %2$s ORDER BY 1"
                    .formatted(draw, fixed)),
            0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          variate_sample('nromal', 1, id) FROM range(1)             | normal
          variate_sample('normal(0, -1)', 1, id) FROM range(1)      | sigma
          variate_sample('normal', 1, id, id, -1) FROM range(1)     | sigma
          variate_sample('normal(1)', 1, id, 2) FROM range(1)       | a name alone
          variate_sample('normal', id, id) FROM range(1)            | seed must be a constant
          variate_sample('normal', 1.5, id) FROM range(1)           | seed must be an integer
          variate_sample('normal', 1) FROM range(1)                 | (distribution, seed, key
          variate_sample('normal', 1, id, mu => 1) FROM range(1)    | by position
          variate_cdf(NULL, 1)                                      | must be text
          variate_cdf('categorical', 1, array(1, -1))               | weights
          * FROM variate_frame('sfc64', 1, 10)                      | cannot skip
          * FROM variate_frame('normal', 1, -10)                    | rows must be
          """)
  void badCallsFailInAnalysis(String select, String mention) {
    String message =
        assertThrows(Exception.class, () -> SPARK.sql("SELECT " + select)).getMessage();
    assertTrue(message.contains(mention), message);
  }
}
