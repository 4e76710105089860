package dev.variate.spark;

import dev.variate.registry.Generator;
import dev.variate.registry.VectorGenerator;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.read.Batch;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.connector.read.Statistics;
import org.apache.spark.sql.connector.read.SupportsReportStatistics;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/** Divides a {@link GeneratorTable}'s rows among tasks. */
record GeneratorScan(
    StructType readSchema,
    Map<String, Generator> generators,
    @Nullable VectorGenerator vectors,
    long rows,
    OptionalInt partitions)
    implements SupportsReportStatistics, Batch {

  /** Keeps a lost task cheap, unless that takes more tasks than a driver should track. */
  private static final long ROWS_A_TASK = 1_000_000_000;

  private static final long MOST_TASKS = 100_000;

  @Override
  public Batch toBatch() {
    return this;
  }

  @Override
  public String description() {
    return rows + " rows of " + Constants.quote(vectors == null ? generators : vectors);
  }

  @Override
  public Statistics estimateStatistics() {
    long bytes = (long) ((double) rows * Long.BYTES * Math.max(1, readSchema.size()));
    return new Size(OptionalLong.of(bytes), OptionalLong.of(rows));
  }

  @Override
  public InputPartition[] planInputPartitions() {
    int count = partitions.orElseGet(this::defaultPartitions);
    InputPartition[] slices = new InputPartition[count];
    long start = 0;
    for (int i = 0; i < count; i++) {
      long end = start + rows / count + (i < rows % count ? 1 : 0);
      slices[i] = new Slice(start, end);
      start = end;
    }
    return slices;
  }

  private int defaultPartitions() {
    int bySize = (int) Math.min(rows / ROWS_A_TASK, MOST_TASKS);
    return Math.max(bySize, SparkSession.active().sparkContext().defaultParallelism());
  }

  @Override
  public PartitionReaderFactory createReaderFactory() {
    return new Readers(readSchema, generators, vectors);
  }

  private record Size(OptionalLong sizeInBytes, OptionalLong numRows) implements Statistics {}

  private record Slice(long start, long end) implements InputPartition {}

  private record Readers(
      StructType schema, Map<String, Generator> generators, @Nullable VectorGenerator vectors)
      implements PartitionReaderFactory {
    @Override
    public boolean supportColumnarReads(InputPartition partition) {
      return true;
    }

    @Override
    public PartitionReader<ColumnarBatch> createColumnarReader(InputPartition partition) {
      Slice slice = (Slice) partition;
      return new BlockReader(schema, generators, vectors, slice.start(), slice.end());
    }

    @Override
    public PartitionReader<InternalRow> createReader(InputPartition partition) {
      throw new UnsupportedOperationException("every partition is read by columns");
    }
  }
}
