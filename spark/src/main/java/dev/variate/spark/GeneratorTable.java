package dev.variate.spark;

import dev.variate.registry.Generator;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.VectorGenerator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.connector.read.SupportsPushDownRequiredColumns;
import org.apache.spark.sql.execution.datasources.v2.DataSourceV2Relation;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;
import scala.Option;

/** A table whose row i holds i and each generator's value, or the vector, at position i. */
final class GeneratorTable implements SupportsRead {
  static final String ID = "id";

  private final Map<String, Generator> generators = new LinkedHashMap<>();
  private final @Nullable VectorGenerator vectors;
  private final long rows;
  private final OptionalInt partitions;

  /** The columns as executors get them, so equal bytes give equal rows. */
  private final byte[] shipped;

  private GeneratorTable(
      Map<String, Generator> members,
      @Nullable VectorGenerator vectors,
      long rows,
      OptionalInt partitions) {
    if (rows < 0) {
      throw new IllegalArgumentException("rows must be 0 or more, but is " + rows);
    }
    if (partitions.orElse(1) < 1) {
      throw new IllegalArgumentException(
          "partitions must be 1 or more, but is " + partitions.getAsInt());
    }
    members.forEach((key, generator) -> generators.put(key, frozen(key, generator)));
    this.vectors = vectors == null ? null : frozen(vectors, rows);
    this.rows = rows;
    this.partitions = partitions;
    shipped = Shipping.bytes(this.vectors != null ? this.vectors : new LinkedHashMap<>(generators));
  }

  static GeneratorTable of(Generator generator, long rows, OptionalInt partitions) {
    return new GeneratorTable(Map.of("value", generator), null, rows, partitions);
  }

  static GeneratorTable of(GeneratorSet set, long rows, OptionalInt partitions) {
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    names.add(ID);
    Map<String, Generator> members = new LinkedHashMap<>();
    for (String key : set.keys()) {
      if (!names.add(key)) {
        throw new IllegalArgumentException(
            "the key \""
                + key
                + "\" clashes with one of the columns "
                + names
                + ", whose case Spark ignores; rename it");
      }
      members.put(key, set.get(key));
    }
    return new GeneratorTable(members, null, rows, partitions);
  }

  static GeneratorTable of(VectorGenerator vectors, long rows, OptionalInt partitions) {
    return new GeneratorTable(Map.of(), vectors, rows, partitions);
  }

  private static VectorGenerator frozen(VectorGenerator vectors, long rows) {
    if (!vectors.skipsQuickly() || !vectors.hasState()) {
      throw new IllegalArgumentException(cannotSkip(vectors.engineName()));
    }
    vectors.copy().skip(rows); // Refuses more rows than a sequence has.
    return Shipping.rehearse(vectors);
  }

  /** A copy that later draws from the caller's generator leave alone. */
  private static Generator frozen(String key, Generator generator) {
    if (!generator.skipsQuickly() || !generator.hasState()) {
      throw new IllegalArgumentException("the column \"" + key + "\": " + obstacle(generator));
    }

    Generator copy = Shipping.rehearse(generator);
    if (copy.isWhole()) {
      copy.fill(new long[0]); // Refuses values that would not fit.
    }
    return copy;
  }

  private static String obstacle(Generator generator) {
    if (!generator.profile().equals(KeyedDraw.PROFILE)) {
      return "under the profile "
          + generator.profile()
          + " each value depends on those before, so a task cannot skip to its rows;"
          + " use the default profile v1";
    }
    if (generator.distribution() == null && !generator.name().equals(generator.engineName())) {
      return generator.name() + " has no parameters; give them in its expression";
    }
    return cannotSkip(generator.engineName());
  }

  private static String cannotSkip(String engine) {
    return "the engine "
        + engine
        + " cannot skip cheaply to a task's rows; use one that can, such as the default"
        + " splittable, pcg64dxsm or philox";
  }

  LogicalPlan plan() {
    return DataSourceV2Relation.create(this, Option.empty(), Option.empty());
  }

  Dataset<Row> frame(SparkSession spark) {
    return org.apache.spark.sql.classic.Dataset.ofRows(
        (org.apache.spark.sql.classic.SparkSession) spark, plan());
  }

  /** Spark analyses a view anew for each query, and finds its cached rows by equality. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GeneratorTable table
        && rows == table.rows
        && partitions.equals(table.partitions)
        && Arrays.equals(shipped, table.shipped);
  }

  @Override
  public int hashCode() {
    return Objects.hash(rows, partitions, Arrays.hashCode(shipped));
  }

  @Override
  public String name() {
    return "variate";
  }

  @Override
  @SuppressWarnings("deprecation") // Abstract in Spark 4.0.
  public StructType schema() {
    List<StructField> fields = new ArrayList<>(List.of(field(ID, true)));
    generators.forEach((key, generator) -> fields.add(field(key, generator.isWhole())));
    for (int i = 0; vectors != null && i < vectors.dimension(); i++) {
      fields.add(field(VectorColumns.name(i), vectors.isWhole()));
    }
    return DataTypes.createStructType(fields);
  }

  private static StructField field(String name, boolean whole) {
    return DataTypes.createStructField(
        name, whole ? DataTypes.LongType : DataTypes.DoubleType, false);
  }

  @Override
  public Set<TableCapability> capabilities() {
    return Set.of(TableCapability.BATCH_READ);
  }

  @Override
  public ScanBuilder newScanBuilder(CaseInsensitiveStringMap options) {
    return new SupportsPushDownRequiredColumns() {
      private StructType wanted = schema();

      @Override
      public void pruneColumns(StructType required) {
        wanted = required;
      }

      @Override
      public Scan build() {
        Map<String, Generator> read = new LinkedHashMap<>(generators);
        read.keySet().retainAll(List.of(wanted.fieldNames()));
        return new GeneratorScan(wanted, read, vectors, rows, partitions);
      }
    };
  }
}
