package dev.variate.spark.benchmark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.randn;
import static org.apache.spark.sql.functions.sum;

import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.spark.Variates;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Sums standard normals from Spark's randn, a frame and a keyed column, on two cores. */
public final class NormalBenchmark {
  private static final int PARTITIONS = 2;

  private static final List<MemoryPoolMXBean> HEAP =
      ManagementFactory.getMemoryPoolMXBeans().stream()
          .filter(pool -> pool.getType() == MemoryType.HEAP)
          .toList();

  private NormalBenchmark() {}

  public static void main(String[] args) throws IOException {
    try (SparkSession spark =
        SparkSession.builder()
            .master("local[" + PARTITIONS + "]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .getOrCreate()) {
      Generator normal = Registry.load().generator("normal", Options.defaults().seed(1));
      Map<String, LongFunction<Dataset<Row>>> jobs = new LinkedHashMap<>();
      jobs.put(
          "randn",
          rows ->
              spark
                  .range(0, rows, 1, PARTITIONS)
                  .select(randn(1).as("value"))
                  .select(sum("value")));
      jobs.put(
          "frame", rows -> Variates.frame(spark, normal, rows, PARTITIONS).select(sum("value")));
      jobs.put(
          "sample",
          rows ->
              spark.range(0, rows, 1, PARTITIONS).select(sum(Variates.sample(normal, col("id")))));
      jobs.values().forEach(job -> measure(job, 20_000_000, 2));

      System.out.println("Spark " + spark.version() + ", Java " + Runtime.version());
      System.out.println("| normals | source | seconds | times as fast as randn | peak heap, MB |");
      System.out.println("| --- | --- | --- | --- | --- |");
      compare(jobs, 100_000_000, 3);
      compare(jobs, 500_000_000, 1);
    }
  }

  private static void compare(Map<String, LongFunction<Dataset<Row>>> jobs, long rows, int rounds) {
    Map<String, Cost> costs = new LinkedHashMap<>();
    jobs.forEach((name, job) -> costs.put(name, measure(job, rows, rounds)));
    double peer = costs.get("randn").seconds();
    costs.forEach(
        (name, cost) ->
            System.out.printf(
                Locale.ROOT,
                "| %,d | %s | %.2f | %.1f | %d |%n",
                rows,
                name,
                cost.seconds(),
                peer / cost.seconds(),
                cost.peakBytes() / 1_000_000));
  }

  private record Cost(double seconds, long peakBytes) {}

  /** The best time of the rounds, planning included, and the sum of the heap pools' peaks. */
  private static Cost measure(LongFunction<Dataset<Row>> job, long rows, int rounds) {
    System.gc();
    HEAP.forEach(MemoryPoolMXBean::resetPeakUsage);
    double best = Double.POSITIVE_INFINITY;
    for (int round = 0; round < rounds; round++) {
      long start = System.nanoTime();
      double total = job.apply(rows).head().getDouble(0);
      best = Math.min(best, (System.nanoTime() - start) / 1e9);
      if (Math.abs(total) > 6 * Math.sqrt((double) rows)) {
        throw new IllegalStateException(total + " is no sum of " + rows + " standard normals");
      }
    }
    return new Cost(best, HEAP.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum());
  }
}
