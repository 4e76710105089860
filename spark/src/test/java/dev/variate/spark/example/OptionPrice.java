package dev.variate.spark.example;

import static org.apache.spark.sql.functions.expr;

import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import dev.variate.spark.Variates;
import java.io.IOException;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Prices a one-year call option by simulation: spot and strike 100, rate 5%, volatility 20%. The
 * Black-Scholes formula gives 10.4506. Arguments: the number of paths and a new Parquet folder.
 */
public final class OptionPrice {
  private OptionPrice() {}

  public static void main(String[] args) throws IOException {
    try (SparkSession spark = SparkSession.builder().appName("option price").getOrCreate()) {
      Row estimate = estimate(spark, Long.parseLong(args[0]), args[1]);
      System.out.println(estimate.get(0) + " with a standard error of " + estimate.get(1));
    }
  }

  /** Writes every path, and returns the mean payoff and its standard error. */
  public static Row estimate(SparkSession spark, long paths, String folder) {
    Generator growth =
        Registry.load().generator("lognormal(0.03, 0.2)", Options.defaults().seed(1));
    Variates.frame(spark, growth, paths)
        .withColumn("payoff", expr("exp(-0.05) * greatest(100 * value - 100, 0)"))
        .write()
        .parquet(folder);
    return spark
        .read()
        .parquet(folder)
        .selectExpr("avg(payoff)", "stddev(payoff) / sqrt(count(*))")
        .head();
  }
}
