package dev.variate.spark;

import dev.variate.registry.Generator;
import dev.variate.registry.VectorGenerator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.execution.vectorized.OnHeapColumnVector;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/** One task's rows: skips to the first, then refills one batch, so memory stays flat. */
final class BlockReader implements PartitionReader<ColumnarBatch> {
  private static final int MOST_ROWS = 2048;

  /** A batch of very long vectors has fewer rows. */
  private static final int MOST_VALUES = 1 << 21;

  private final int capacity;

  private final ColumnarBatch batch;

  /** Each puts that many next values in its column. */
  private final List<IntConsumer> fillers = new ArrayList<>();

  private final long end;
  private long position;

  BlockReader(
      StructType schema,
      Map<String, Generator> generators,
      @Nullable VectorGenerator vectors,
      long start,
      long end) {
    this.position = start;
    this.end = end;
    int fitting = Math.max(1, MOST_VALUES / Math.max(1, schema.size()));
    capacity = (int) Math.min(Math.min(MOST_ROWS, fitting), end - start);
    OnHeapColumnVector[] columns = OnHeapColumnVector.allocateColumns(capacity, schema);
    VectorColumns coordinates = vectors == null ? null : new VectorColumns(vectors, start);
    for (int i = 0; i < columns.length; i++) {
      String name = schema.apply(i).name();
      Generator generator = generators.get(name);
      if (generator != null) {
        fillers.add(values(columns[i], generator.copy()));
      } else if (coordinates != null && !name.equals(GeneratorTable.ID)) {
        coordinates.add(name, columns[i]);
      } else {
        fillers.add(ids(columns[i]));
      }
    }
    if (coordinates != null) {
      fillers.add(coordinates);
    }
    this.batch = new ColumnarBatch(columns);
  }

  private IntConsumer ids(OnHeapColumnVector column) {
    return count -> {
      long first = position;
      for (int i = 0; i < count; i++) {
        column.putLong(i, first + i);
      }
    };
  }

  private IntConsumer values(OnHeapColumnVector column, Generator generator) {
    generator.skip(position);
    if (generator.isWhole()) {
      long[] wholes = new long[capacity];
      return count -> {
        generator.fill(wholes); // Only the last block is short, so its surplus is never missed.
        column.putLongs(0, count, wholes, 0);
      };
    }
    double[] reals = new double[capacity];
    return count -> {
      generator.fill(reals, 0, count);
      column.putDoubles(0, count, reals, 0);
    };
  }

  @Override
  public boolean next() {
    int count = (int) Math.min(capacity, end - position);
    if (count == 0) {
      return false;
    }
    for (IntConsumer filler : fillers) {
      filler.accept(count);
    }
    batch.setNumRows(count);
    position += count;
    return true;
  }

  @Override
  public ColumnarBatch get() {
    return batch;
  }

  @Override
  public void close() {
    batch.close();
  }
}
