package dev.variate.spark;

import static dev.variate.spark.LocalSpark.REGISTRY;
import static dev.variate.spark.LocalSpark.SPARK;
import static dev.variate.spark.LocalSpark.column;
import static dev.variate.spark.LocalSpark.generator;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Distribution;
import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Options;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrameTest {
  private static final int ROWS = 10_007;

  private static GeneratorSet set() {
    return set(
        """
        {"seed": 42, "generators": {
          "wait": "gamma(0.5, 2)", "calls": "poisson(50)", "a.`b` c": "philox",
          "cut": {"name": "normal", "truncate": [1, 2], "prng": "pcg64dxsm"}}}
        """);
  }

  private static GeneratorSet set(String json) {
    return REGISTRY.generatorSet(Configuration.fromJSON(json));
  }

  private static void assertHolds(GeneratorSet set, Dataset<Row> frame, int count) {
    List<Row> rows = frame.collectAsList();
    assertEquals(
        LongStream.range(0, count).boxed().toList(), rows.stream().map(r -> r.get(0)).toList());
    for (String key : set.keys()) {
      assertEquals(
          Expected.values(set.get(key), count),
          rows.stream().map(row -> row.get(row.fieldIndex(key))).toList(),
          key);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 64})
  void rowsAreThePositionsOfPlainJava(int partitions) {
    Dataset<Row> frame = Variates.frame(SPARK, set(), ROWS, partitions);
    assertEquals(partitions, frame.javaRDD().getNumPartitions());
    assertHolds(set(), frame, ROWS);
  }

  @Test
  void aRetriedTaskGivesTheSameRows() {
    int before = FailsOnce.FAILURES.get();
    assertHolds(set(), Variates.frame(SPARK, set(), ROWS, 3).filter(new FailsOnce(6000)), ROWS);
    assertEquals(before + 1, FailsOnce.FAILURES.get());
  }

  @Test
  void everyEngineThatSkipsGivesItsOwnValues() {
    Map<String, String> members = new LinkedHashMap<>();
    REGISTRY.engines().stream()
        .filter(provider -> REGISTRY.engine(provider.name()).skipsQuickly())
        .forEach(provider -> members.put("engine" + members.size(), provider.name()));
    GeneratorSet set =
        REGISTRY.generatorSet(Configuration.fromMap(Map.of("seed", 42, "generators", members)));
    assertHolds(set, Variates.frame(SPARK, set, 100, 2), 100);
  }

  @Test
  void startsWhereTheGeneratorStandsAndLeavesItThere() {
    Generator unseeded = REGISTRY.generator("normal");
    Expected.values(unseeded, 100);
    Dataset<Row> frame = Variates.frame(SPARK, unseeded, 5, 8);
    List<Object> expected = Expected.values(unseeded, 5);
    assertEquals(expected, column(frame, 1));
    assertEquals(expected, column(frame.select("value"), 0));
  }

  @Test
  void aTaskSkipsToItsStart() {
    long rows = 4_000_000_000_000L;
    MapPartitionsFunction<Row, String> first =
        part -> List.of(part.hasNext() ? part.next().mkString(" ") : "empty").iterator();
    List<String> starts =
        Variates.frame(SPARK, generator("normal"), rows, 4)
            .mapPartitions(first, Encoders.STRING())
            .collectAsList();
    Generator plain = generator("normal");
    plain.skip(rows / 4 * 3);
    assertEquals(rows / 4 * 3 + " " + plain.next(), starts.get(3));
  }

  @Test
  void columnsMayBeDroppedAndFramesJoined() {
    Dataset<Row> frame = Variates.frame(SPARK, set(), 9);
    assertEquals(
        "struct<id:bigint,wait:double,calls:bigint,a.`b` c:double,cut:double>",
        frame.schema().simpleString());
    assertEquals(9, frame.count());
    assertEquals(0, Variates.frame(SPARK, set(), 0).count());
    Dataset<Row> joined = frame.select("id").join(frame.select("calls", "id"), "id").orderBy("id");
    assertEquals(Expected.values(set().get("calls"), 9), column(joined, 1));
  }

  @Test
  void badConfigurationIsRefusedAtTheCall() {
    Options options = Options.defaults();
    assertRefused("pcg64dxsm", () -> frame(REGISTRY.generator("normal", options.prng("sfc64"))));
    assertRefused("secure", () -> frame(REGISTRY.generator("secure")));
    assertRefused("foreign", () -> frame(REGISTRY.generator("normal", options.prng(() -> 0.5))));
    assertRefused("v1", () -> frame(REGISTRY.generator("normal", options.profile("numpy"))));
    assertRefused("parameters", () -> frame(REGISTRY.family("gamma").generator(options)));
    assertRefused("executors", () -> frame(REGISTRY.generator(new Stuck(new Object()), options)));
    assertRefused("rows", () -> Variates.frame(SPARK, set(), -1));
    assertRefused("partitions", () -> Variates.frame(SPARK, set(), 1, 0));
    assertRefused(
        "\"ID\"", () -> Variates.frame(SPARK, set("{\"generators\": {\"ID\": \"normal\"}}"), 1));
  }

  private record Stuck(Object notSerializable) implements Distribution {
    @Override
    public double sample(RandomGenerator random) {
      return random.nextDouble();
    }
  }

  private static void frame(Generator generator) {
    Variates.frame(SPARK, generator, 10);
  }

  static void assertRefused(String mention, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(mention), message);
  }
}
