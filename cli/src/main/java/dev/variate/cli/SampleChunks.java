package dev.variate.cli;

import dev.variate.cli.format.Encoder;
import dev.variate.cli.io.Chunks;
import dev.variate.registry.Configuration;
import dev.variate.registry.Registry;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/**
 * The output of {@code sample}: a batch of values at a time, encoded in chunks. It knows which
 * values were emitted, so a snapshot can stand right after them however far the drawing has run
 * ahead.
 */
final class SampleChunks implements Chunks {
  /** A write to a pipe of at most this size happens wholly or not at all. */
  static final int ATOMIC_BYTES = 4096;

  static final int DEFAULT_BYTES = 1 << 18;

  private static final int BATCH_BYTES_PER_THREAD = 1 << 21;
  private static final int MAX_BATCH_BYTES = 1 << 24;

  private record Chunk(ByteBuffer bytes, int values) {}

  private final Rows columns;
  private final Encoder encoder;
  private final long total;
  private final Batching batching;
  private final int chunkLength;
  private final int batchLength;
  private final List<ByteBuffer> buffers = new ArrayList<>();
  private final Queue<Chunk> ready = new ArrayDeque<>();
  private double[] values = new double[0];
  private boolean headerEmitted;
  private long drawn;
  private long emitted;
  private int lastLength;
  private String checkpoint = "";
  private long checkpointAt;

  /**
   * How to draw and write.
   *
   * @param saves whether {@link #snapshot} will be called
   */
  record Batching(int chunkBytes, boolean asFloats, boolean saves, @Nullable ForkJoinPool pool) {}

  SampleChunks(Rows columns, Encoder encoder, long total, Batching batching) {
    this.columns = columns;
    this.encoder = encoder;
    this.total = total;
    this.batching = batching;
    int width = columns.keys().size();
    ForkJoinPool pool = batching.pool();
    long batchBytes =
        pool == null
            ? DEFAULT_BYTES
            : Math.min(MAX_BATCH_BYTES, (long) BATCH_BYTES_PER_THREAD * pool.getParallelism());
    this.chunkLength = width * Math.max(1, batching.chunkBytes() / encoder.maxBytes() / width);
    this.batchLength =
        chunkLength * (int) Math.max(1, batchBytes / encoder.maxBytes() / chunkLength);
  }

  @Override
  public @Nullable ByteBuffer next() {
    if (ready.isEmpty() && drawn < total) {
      drawBatch();
    }
    lastLength = 0;
    // After the first batch, so that a generator that fails leaves no output.
    if (!headerEmitted) {
      headerEmitted = true;
      return ByteBuffer.wrap(encoder.header());
    }
    Chunk chunk = ready.poll();
    if (chunk == null) {
      return null;
    }
    lastLength = chunk.values();
    emitted += lastLength;
    return chunk.bytes();
  }

  private void drawBatch() {
    int length = (int) Math.min(batchLength, total - drawn);
    if (values.length != length) {
      values = new double[length];
    }
    // A snapshot may hold a million weights, so the longer it is, the more rarely one is taken.
    if (batching.saves() && drawn - checkpointAt >= checkpoint.length()) {
      checkpoint = columns.toJSON();
      checkpointAt = drawn;
    }
    columns.fill(values, batching.asFloats(), batching.pool());
    List<ForkJoinTask<?>> tasks = new ArrayList<>();
    for (int from = 0; from < length; from += chunkLength) {
      Runnable encoding = queueChunk(from, Math.min(length, from + chunkLength));
      if (batching.pool() == null) {
        encoding.run();
      } else {
        tasks.add(batching.pool().submit(encoding));
      }
    }
    tasks.forEach(ForkJoinTask::join);
    drawn += length;
  }

  private Runnable queueChunk(int from, int to) {
    if (buffers.size() == ready.size()) {
      buffers.add(encoder.newBuffer(to - from));
    }
    ByteBuffer buffer = buffers.get(ready.size());
    ready.add(new Chunk(buffer, to - from));
    long index = drawn + from;
    return () -> {
      encoder.encode(values, from, to, index, buffer.clear());
      buffer.flip();
    };
  }

  @Override
  public double progress() {
    return Chunks.fraction(emitted, total);
  }

  @Override
  public ByteBuffer ending() {
    return ByteBuffer.wrap(encoder.ending(emitted));
  }

  @Override
  public void unread() {
    emitted -= lastLength;
  }

  /** The snapshot that continues after the last value emitted. */
  String snapshot(Registry registry) {
    if (emitted == drawn) {
      return columns.toJSON();
    }
    Rows earlier = Rows.open(registry, Configuration.fromJSON(checkpoint));
    earlier.skip((emitted - checkpointAt) / columns.keys().size());
    return earlier.toJSON();
  }
}
