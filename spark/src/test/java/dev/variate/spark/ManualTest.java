package dev.variate.spark;

import static dev.variate.spark.LocalSpark.SPARK;
import static org.apache.spark.sql.functions.col;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Seed;
import dev.variate.registry.Configuration;
import dev.variate.registry.DistributionFunction;
import dev.variate.registry.Family;
import dev.variate.registry.Generator;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.registry.VectorGenerator;
import dev.variate.spark.example.OptionPrice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of docs/spark.md. */
class ManualTest {
  private final SparkSession spark = SPARK;
  private final Dataset<Row> users =
      spark.sql("VALUES ('ann', 2.5), ('bob', 40.0) AS users(name, rate)");

  @Test
  void javaExamplesRun() {
    Registry registry = Registry.load();
    Generator noise = registry.generator("normal(0, 2)", Options.defaults().seed(42));
    Dataset<Row> draws = Variates.frame(spark, noise, 1_000_000); // id, value

    String json =
        """
        {"seed": 42, "generators": {"wait": "exponential(3)", "items": "poisson(4)"}}
        """;
    GeneratorSet set = registry.generatorSet(Configuration.fromJSON(json));
    Dataset<Row> orders = Variates.frame(spark, set, 1_000_000, 64); // id, wait, items

    Family poisson = registry.family("poisson");
    Column error = Variates.sample(noise, col("name"));
    Column visits = Variates.sample(poisson, Seed.of("visits"), col("name"), col("rate"));
    Column tail = Variates.evaluate(DistributionFunction.SF, poisson, visits, col("rate"));
    Dataset<Row> simulated = users.select(col("name"), error, visits, tail);

    VectorGenerator points = registry.vectorGenerator("sobol(3)", Options.defaults().seed(42));
    Dataset<Row> cube = Variates.frame(spark, points, 1 << 20); // id, x0, x1, x2

    assertEquals(points.next()[2], cube.head().get(3));
    assertEquals(noise.next(), draws.head().get(1));
    assertEquals(set.get("items").nextLong(), orders.head().get(2));
    Row ann = simulated.head();
    assertEquals(poisson.sf((double) ann.getLong(2), 2.5), ann.get(3));
  }

  @Test
  void javaBlocksAreExcerptsOfThisTest() throws IOException {
    String source = Files.readString(Path.of("src/test/java/dev/variate/spark/ManualTest.java"));
    for (String block : blocks("java")) {
      assertTrue(source.replaceAll("\\s", "").contains(block.replaceAll("\\s", "")), block);
    }
  }

  @Test
  void sqlBlocksRun() throws IOException {
    users.createOrReplaceTempView("users");
    for (String block : blocks("sql")) {
      for (String query : block.strip().split(";\\s*+(?!$)", -1)) {
        assertFalse(spark.sql(query).head().anyNull(), query);
      }
    }
  }

  @Test
  void theExampleJobFindsTheKnownPrice(@TempDir Path scratch) {
    String folder = scratch.resolve("paths").toString();
    Row estimate = OptionPrice.estimate(spark, 200_000, folder);
    // The payoff's standard deviation is 14.7194, from its second moment in closed form.
    double error = 14.7194 / Math.sqrt(200_000);
    assertEquals(10.450584, estimate.getDouble(0), 5.5 * error);
    assertEquals(error, estimate.getDouble(1), 0.02 * error);
    assertEquals(List.of("id", "value", "payoff"), List.of(spark.read().parquet(folder).columns()));
  }

  private static List<String> blocks(String language) throws IOException {
    List<String> blocks =
        Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("../docs/spark.md")))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertFalse(blocks.isEmpty());
    return blocks;
  }
}
