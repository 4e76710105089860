package dev.variate.spark;

import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.sql.Row;

/** Keeps every row, but kills a task's first attempt at the row with this id. */
record FailsOnce(long id) implements FilterFunction<Row> {
  static final AtomicInteger FAILURES = new AtomicInteger();

  @Override
  public boolean call(Row row) {
    if (row.getLong(0) == id && TaskContext.get().attemptNumber() == 0) {
      FAILURES.incrementAndGet();
      throw new IllegalStateException("a forced failure");
    }
    return true;
  }
}
