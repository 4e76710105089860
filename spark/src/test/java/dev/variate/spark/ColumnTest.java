package dev.variate.spark;

import static dev.variate.spark.FrameTest.assertRefused;
import static dev.variate.spark.LocalSpark.REGISTRY;
import static dev.variate.spark.LocalSpark.SPARK;
import static dev.variate.spark.LocalSpark.column;
import static dev.variate.spark.LocalSpark.generator;
import static java.lang.Double.NaN;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Distribution;
import dev.variate.api.Seed;
import dev.variate.registry.DistributionFunction;
import dev.variate.registry.Family;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnTest {
  private static final Seed SEED = Seed.of(42);
  private static final Family NORMAL = REGISTRY.family("normal");

  private static Object keyed(String expression, long key) {
    return Expected.keyed(REGISTRY.distribution(expression), key);
  }

  private static SparkSession session(boolean generatesCode) {
    if (generatesCode) {
      return SPARK;
    }
    SparkSession interpreted = SPARK.newSession();
    interpreted.conf().set("spark.sql.codegen.wholeStage", false);
    interpreted.conf().set("spark.sql.codegen.factoryMode", "NO_CODEGEN");
    return interpreted;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 64})
  void valuesSurviveShuffleAndRetry(int partitions) {
    int before = FailsOnce.FAILURES.get();
    Dataset<Row> frame =
        SPARK
            .range(0, 500, 1, 2)
            .repartition(partitions)
            .withColumn("x", Variates.sample(generator("gamma(2, 5)"), col("id")))
            .filter(new FailsOnce(250));
    List<Row> rows = frame.collectAsList();
    assertEquals(500, rows.size());
    rows.forEach(row -> assertEquals(keyed("gamma(2, 5)", row.getLong(0)), row.get(1)));
    assertEquals(before + 1, FailsOnce.FAILURES.get());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void keysAreEncodedAsDocumented(boolean generatesCode) {
    Map<String, long[]> keys = new LinkedHashMap<>();
    for (String five : List.of("5Y", "5S", "5", "5L", "5F", "5D", "5.00BD")) {
      keys.put(five, new long[] {1, 5});
    }
    keys.put("-0D", new long[] {1, 0});
    keys.put("-9223372036854775808BD", new long[] {1, Long.MIN_VALUE});
    keys.put("9223372036854775808D", new long[] {2, 0x43e0000000000000L});
    keys.put("0.5F", new long[] {2, 0x3fe0000000000000L});
    keys.put("double('NaN')", new long[] {2, 0x7ff8000000000000L});
    keys.put("1.50BD", new long[] {3, 3, 0x352e31});
    keys.put("''", new long[] {4, 0});
    keys.put("'5'", new long[] {4, 1, 0x35});
    keys.put("'abcdefghé'", new long[] {4, 10, 0x6867666564636261L, 0xa9c3});
    keys.put("'A' COLLATE UTF8_LCASE", new long[] {4, 1, 0x41});
    keys.put("X'ff00'", new long[] {5, 2, 0xff});
    keys.put("true", new long[] {6, 1});
    keys.put("DATE'1970-01-03'", new long[] {7, 2});
    keys.put("TIMESTAMP'1970-01-01 00:00:01Z'", new long[] {8, 1_000_000});
    keys.put("TIMESTAMP_NTZ'1970-01-01 00:00:01'", new long[] {8, 1_000_000});
    keys.put("struct(1, int(NULL), array('a'))", new long[] {9, 3, 1, 1, 0, 9, 1, 4, 1, 0x61});
    keys.put("array(7, NULL)", new long[] {9, 2, 1, 7, 0});
    List<String> texts = List.copyOf(keys.keySet());
    String[] named = new String[texts.size()];
    Arrays.setAll(named, i -> texts.get(i) + " AS k" + i);
    Column[] draws = new Column[2 * texts.size()];
    Generator uniform = generator("splittable");
    // Each key comes once as a literal, and once from a stored row.
    Arrays.setAll(
        draws,
        i -> Variates.sample(uniform, i % 2 == 0 ? expr(texts.get(i / 2)) : col("k" + i / 2)));
    Row row =
        session(generatesCode).range(1).selectExpr(named).localCheckpoint().select(draws).head();
    for (int i = 0; i < draws.length; i++) {
      long word = Expected.word(keys.get(texts.get(i / 2)));
      assertEquals((word >>> 11) * 0x1p-53, row.get(i), texts.get(i / 2));
    }
  }

  @Test
  void neighbouringKeysAndSeedsAreUnrelated() {
    int count = 40_000;
    Generator other = REGISTRY.generator("normal", Options.defaults().seed(43));
    Row row =
        SPARK
            .range(count)
            .select(
                Variates.sample(generator("normal"), col("id")).as("x"),
                Variates.sample(generator("normal"), expr("id + 1")).as("y"),
                Variates.sample(other, col("id")).as("z"))
            .selectExpr(
                "avg(x)", "avg(x * y)", "avg(x * z)", "avg(y * z)", "(avg(x * x) - 1) / sqrt(2)")
            .head();
    for (int i = 0; i < row.length(); i++) {
      assertEquals(0, row.getDouble(i), 5.5 / Math.sqrt(count));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void parametersComeFromColumnsAndMayBeNullOrInvalid(boolean generatesCode) {
    Column key = col("k");
    List<Row> rows =
        session(generatesCode)
            .sql("VALUES (0, 2), (1, 3), (2, -1), (3, NULL), (NULL, 2) AS t(k, p)")
            .repartition(1)
            .select(
                Variates.sample(NORMAL, SEED, key, lit(10), col("p")),
                Variates.sample(REGISTRY.family("poisson"), SEED, key, col("p").cast("string")),
                Variates.sample(REGISTRY.family("categorical"), SEED, key, expr("array(1.5, p)")),
                Variates.evaluate(DistributionFunction.CDF, NORMAL, key, key, col("p")))
            .collectAsList();
    assertEquals(
        List.of(
            Arrays.asList(
                keyed("normal(10, 2)", 0),
                keyed("poisson(2)", 0),
                keyed("categorical([1.5, 2])", 0),
                0.5),
            Arrays.asList(
                keyed("normal(10, 3)", 1),
                keyed("poisson(3)", 1),
                keyed("categorical([1.5, 3])", 1),
                0.5),
            Arrays.asList(NaN, null, null, NaN),
            Arrays.asList(null, null, null, null),
            Arrays.asList(null, null, null, null)),
        rows.stream().map(r -> Arrays.asList(r.get(0), r.get(1), r.get(2), r.get(3))).toList());
  }

  @Test
  void anUnseededColumnKeepsTheSeedOfItsGenerator() {
    Generator unseeded = REGISTRY.generator("normal");
    Dataset<Row> frame = SPARK.range(4).select(Variates.sample(unseeded, col("id")));
    assertEquals(
        column(SPARK.range(4).select(Variates.sample(NORMAL, unseeded.seed(), col("id"))), 0),
        column(frame, 0));
  }

  @Test
  void everyFunctionIsAColumn() {
    Distribution cut = REGISTRY.distribution("gamma(2, 5)").truncate(0.1, 3);
    DistributionFunction[] functions = DistributionFunction.values();
    Column[] columns = new Column[functions.length];
    Arrays.setAll(columns, i -> Variates.evaluate(functions[i], cut, expr("id / 4")));
    List<Row> rows = SPARK.range(6).select(columns).collectAsList();
    for (int id = 0; id < 6; id++) {
      for (int i = 0; i < functions.length; i++) {
        assertEquals(functions[i].apply(cut, id / 4.0), rows.get(id).get(i));
      }
    }
  }

  @Test
  void badConfigurationIsRefusedBeforeAnyJob() {
    Column id = col("id");
    Options options = Options.defaults();
    assertRefused("sigma", () -> Variates.sample(NORMAL, SEED, id, id, lit(-1)));
    assertRefused(
        "b, the maximum, must",
        () -> Variates.sample(REGISTRY.family("uniform"), SEED, id, lit(2), lit(1)));
    assertRefused("3 given", () -> Variates.sample(NORMAL, SEED, id, id, id, id));
    assertRefused("alpha", () -> Variates.sample(REGISTRY.family("gamma"), SEED, id, id));
    assertRefused("seed", () -> Variates.sample(REGISTRY.generator("secure"), id));
    assertRefused(
        "parameters", () -> Variates.sample(REGISTRY.family("gamma").generator(options), id));
    assertRefused(
        "v1", () -> Variates.sample(REGISTRY.generator("normal", options.profile("numpy")), id));
    assertNotAnalysed("a key must be", Variates.sample(NORMAL, SEED, expr("map(1, id)")));
    assertNotAnalysed("DOUBLE", Variates.sample(NORMAL, SEED, id, expr("array(id)")));
  }

  private static void assertNotAnalysed(String mention, Column column) {
    String message =
        assertThrows(AnalysisException.class, () -> SPARK.range(1).select(column)).getMessage();
    assertTrue(message.contains(mention), message);
  }
}
