package dev.variate.spark;

import static dev.variate.spark.LocalSpark.REGISTRY;
import static dev.variate.spark.LocalSpark.SPARK;
import static dev.variate.spark.LocalSpark.generator;
import static org.apache.spark.sql.functions.col;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.variate.api.Distribution;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.trees.TreeNode;
import org.apache.spark.sql.execution.QueryExecution;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Our tables and expressions behave in plans as Spark's own do. */
class PlansTest {
  /** A plugin's distribution that equals not even its twin. */
  @SuppressWarnings("ArrayRecordComponent")
  record Fixed(double[] value) implements Distribution {
    @Override
    public double sample(RandomGenerator random) {
      return value[0];
    }
  }

  @AfterEach
  void forget() {
    SPARK.catalog().clearCache();
    SPARK.catalog().dropTempView("t");
  }

  private static boolean readsCache(Dataset<Row> frame) {
    return frame.queryExecution().withCachedData().treeString().contains("InMemoryRelation");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "* FROM variate_frame('normal', 1, 30)",
        "* FROM variate_frame('sobol(2)', 1, 30)",
        "* FROM variate_frame('{\"generators\": {\"a\": \"normal\", \"b\": \"poisson(2)\"},"
            + " \"correlation\": [[\"a\", \"b\", 0.5]]}', 1, 30, 2)",
        "variate_sample('1 + truncate(categorical([1, 2]), 0, 1)', 1, id) AS x,"
            + " variate_cdf('normal', 1, id) AS p FROM range(30)"
      })
  void aCachedTableIsReadFromTheCache(String select) {
    SPARK.sql("CACHE LAZY TABLE t AS SELECT " + select);
    assertTrue(readsCache(SPARK.sql("SELECT * FROM t")));
    assertTrue(SPARK.catalog().isCached("t"));
  }

  @Test
  void onlyTheSameRowsComeFromTheCache() {
    Generator normal = generator("normal");
    Variates.frame(SPARK, normal, 30, 2).cache();
    assertTrue(readsCache(Variates.frame(SPARK, generator("normal"), 30, 2)));
    assertFalse(readsCache(Variates.frame(SPARK, normal, 31, 2)));
    assertFalse(readsCache(Variates.frame(SPARK, normal, 30, 3)));
    assertFalse(readsCache(Variates.frame(SPARK, normal.child(0), 30, 2)));
    assertFalse(readsCache(Variates.frame(SPARK, generator("normal(0, 2)"), 30, 2)));
    Generator inverted =
        REGISTRY.generator("normal", Options.defaults().seed(42).sampling("inversion"));
    assertFalse(readsCache(Variates.frame(SPARK, inverted, 30, 2)));
    normal.next();
    assertFalse(readsCache(Variates.frame(SPARK, normal, 30, 2)));
  }

  @Test
  void aDistributionWithoutEqualsIsCachedToo() {
    DoubleFunction<Dataset<Row>> frame =
        x -> {
          Generator law =
              REGISTRY.generator(new Fixed(new double[] {x}), Options.defaults().seed(1));
          return Variates.frame(SPARK, law, 3).select(Variates.sample(law, col("id")).as("x"));
        };
    frame.apply(1).cache();
    assertTrue(readsCache(frame.apply(1)));
    assertFalse(readsCache(frame.apply(2)));
  }

  @Test
  void everyStageOfAPlanHasJson() throws IOException {
    QueryExecution query =
        SPARK
            .sql(
                "SELECT variate_sample('gamma(2, 5)', 42, id), variate_cdf('normal', value, id)"
                    + " FROM variate_frame('normal', 1, 3)")
            .queryExecution();
    for (TreeNode<?> plan :
        List.of(query.analyzed(), query.optimizedPlan(), query.executedPlan())) {
      assertEquals(
          List.of("variate_sample", "variate_cdf"),
          new ObjectMapper().readTree(plan.toJSON()).findValuesAsText("function"));
    }
  }

  @Test
  void constantExpressionsGiveWhatTheirValuesDo() {
    Row row =
        SPARK
            .sql(
                """
                SELECT variate_sample('normal', 42, id, 5),
                  variate_sample('normal', nvl(NULL, 42), id, ifnull(NULL, 5)),
                  variate_sample(nvl(NULL, 'normal'), nullif(40 + 2, 0), id, 1 + try_divide(8, 2)),
                  variate_sample(left('normality', 6), 42 + 0 * day(current_date()), id, 5),
                  variate_sample('normal', 42 + 0 * length(current_user()), id, nvl2(id, 5, 6)),
                  variate_sample('normal', 42, id, 5 + 0 * year(current_timestamp())),
                  variate_quantile('normal', 0.5, day(current_date())) - day(current_date())
                FROM variate_frame(nvl(NULL, 'normal'), nvl(NULL, 1), nvl(NULL, 1), sign(day(now())))
                """)
            .head();
    for (int i = 1; i < 6; i++) {
      assertEquals(row.get(0), row.get(i), "column " + i);
    }
    assertEquals(0.0, row.get(6));
  }

  @Test
  void aParameterThatIsTheTimeIsLeftToTheRun() {
    Dataset<Row> frame = SPARK.sql("SELECT variate_cdf('normal', 0, unix_micros(now())) AS p");
    assertTrue(frame.queryExecution().analyzed().treeString().contains("now()"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          variate_sample('normal', 1, id, 0, nvl(NULL, -1))          | sigma
          variate_sample('normal', nvl(id, 1), id)                   | seed must be a constant
          variate_sample('normal', nvl(rand(), 1), id)               | seed must be a constant
          variate_sample('normal', nvl(count(1), 1), 1)              | seed must be a constant
          variate_sample('normal', nvl((SELECT max(1)), 1), id)      | seed must be a constant
          variate_sample('normal', current_date(), id)               | seed must be an integer
          """)
  void otherExpressionsAreRefusedInAnalysis(String call, String mention) {
    String query = "SELECT " + call + " FROM range(1)";
    String message = assertThrows(Exception.class, () -> SPARK.sql(query)).getMessage();
    assertTrue(message.contains(mention), message);
  }
}
