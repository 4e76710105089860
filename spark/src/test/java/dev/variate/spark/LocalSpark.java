package dev.variate.spark;

import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * The one Spark that the tests share. It tries a task twice, and stops with the JVM. Under
 * spark-submit it is the cluster that was asked for.
 */
final class LocalSpark {
  static final Registry REGISTRY = Registry.load();

  static final SparkSession SPARK =
      SparkSession.builder()
          .master(System.getProperty("spark.master", "local[2,2]"))
          .config("spark.ui.enabled", false)
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.driver.bindAddress", "127.0.0.1")
          .config("spark.sql.shuffle.partitions", 2)
          .config("spark.sql.warehouse.dir", "target/warehouse")
          // Otherwise Spark would hide generated code that does not compile.
          .config("spark.sql.codegen.fallback", false)
          .config("spark.sql.codegen.factoryMode", "CODEGEN_ONLY")
          .getOrCreate();

  static {
    Variates.register(SPARK, REGISTRY);
  }

  private LocalSpark() {}

  static Generator generator(String expression) {
    return REGISTRY.generator(expression, Options.defaults().seed(42));
  }

  static List<Object> column(Dataset<Row> frame, int index) {
    return frame.collectAsList().stream().map(row -> row.get(index)).toList();
  }
}
