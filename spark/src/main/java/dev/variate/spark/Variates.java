package dev.variate.spark;

import dev.variate.api.Distribution;
import dev.variate.api.Seed;
import dev.variate.registry.DistributionFunction;
import dev.variate.registry.Family;
import dev.variate.registry.Generator;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Registry;
import dev.variate.registry.VectorGenerator;
import java.util.OptionalInt;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Random DataFrames and columns whose values depend on neither partitioning nor retries.
 *
 * <pre>{@code
 * Generator noise = registry.generator("normal(0, 2)", Options.defaults().seed(42));
 * Dataset<Row> draws = Variates.frame(spark, noise, 1_000_000);
 * Dataset<Row> noisy = users.withColumn("noise", Variates.sample(noise, col("name")));
 * }</pre>
 *
 * <p>Draws are {@code bigint} for a whole-number distribution and {@code double} otherwise. Bad
 * configuration gets an {@link IllegalArgumentException} from these calls, before any job.
 */
public final class Variates {
  private Variates() {}

  /**
   * The columns {@code id} and {@code value}: row i holds the value that the generator would give
   * after i others. The generator itself stays where it is.
   *
   * @throws IllegalArgumentException unless the generator {@link Generator#skipsQuickly}
   */
  public static Dataset<Row> frame(SparkSession spark, Generator generator, long rows) {
    SparkConnect.refuse(spark);
    return GeneratorTable.of(generator, rows, OptionalInt.empty()).frame(spark);
  }

  /** As {@link #frame(SparkSession, Generator, long)}, in this many partitions. */
  public static Dataset<Row> frame(
      SparkSession spark, Generator generator, long rows, int partitions) {
    SparkConnect.refuse(spark);
    return GeneratorTable.of(generator, rows, OptionalInt.of(partitions)).frame(spark);
  }

  /** As {@link #frame(SparkSession, Generator, long)}, with a column for each key of the set. */
  public static Dataset<Row> frame(SparkSession spark, GeneratorSet set, long rows) {
    SparkConnect.refuse(spark);
    return GeneratorTable.of(set, rows, OptionalInt.empty()).frame(spark);
  }

  /** As {@link #frame(SparkSession, GeneratorSet, long)}, in this many partitions. */
  public static Dataset<Row> frame(
      SparkSession spark, GeneratorSet set, long rows, int partitions) {
    SparkConnect.refuse(spark);
    return GeneratorTable.of(set, rows, OptionalInt.of(partitions)).frame(spark);
  }

  /**
   * As {@link #frame(SparkSession, Generator, long)}, with the columns {@code x0}, {@code x1} and
   * so on for the coordinates.
   */
  public static Dataset<Row> frame(SparkSession spark, VectorGenerator vectors, long rows) {
    SparkConnect.refuse(spark);
    return GeneratorTable.of(vectors, rows, OptionalInt.empty()).frame(spark);
  }

  /** As {@link #frame(SparkSession, VectorGenerator, long)}, in this many partitions. */
  public static Dataset<Row> frame(
      SparkSession spark, VectorGenerator vectors, long rows, int partitions) {
    SparkConnect.refuse(spark);
    return GeneratorTable.of(vectors, rows, OptionalInt.of(partitions)).frame(spark);
  }

  /**
   * A draw from the generator's distribution that depends on its seed and the row's key alone; its
   * engine and position play no part. A null key gives null. For a key of several columns, pass a
   * {@code struct} of them.
   */
  public static Column sample(Generator generator, Column key) {
    SparkConnect.refuse();
    return Catalyst.column(KeyedDraw.of(generator, Catalyst.expression(key)));
  }

  /**
   * As {@link #sample(Generator, Column)}, with parameters from columns, in the family's order.
   * Missing ones take their defaults, and a list is an array column. A null parameter gives null;
   * an invalid one gives NaN, or null in a column of whole numbers.
   */
  public static Column sample(Family family, Seed seed, Column key, Column... parameters) {
    SparkConnect.refuse();
    return Catalyst.column(
        KeyedDraw.of(
            BoundLaw.of(family, Catalyst.expressions(parameters)), seed, Catalyst.expression(key)));
  }

  /** The cdf, the quantile or another function of the distribution at x; null where x is null. */
  public static Column evaluate(
      DistributionFunction function, Distribution distribution, Column x) {
    SparkConnect.refuse();
    return Catalyst.column(
        Evaluation.of(function, BoundLaw.of(distribution), Catalyst.expression(x)));
  }

  /**
   * As {@link #evaluate(DistributionFunction, Distribution, Column)}, with parameters from columns.
   * A null parameter gives null, and an invalid one NaN.
   */
  public static Column evaluate(
      DistributionFunction function, Family family, Column x, Column... parameters) {
    SparkConnect.refuse();
    return Catalyst.column(
        Evaluation.of(
            function,
            BoundLaw.of(family, Catalyst.expressions(parameters)),
            Catalyst.expression(x)));
  }

  /**
   * Adds {@code variate_frame}, {@code variate_sample}, {@code variate_cdf} and the other SQL
   * functions to this session. They look their names up in the registry.
   */
  public static void register(SparkSession spark, Registry registry) {
    SparkConnect.refuse(spark);
    new SqlFunctions(() -> registry).register(spark);
  }
}
