package dev.variate.registry.draw;

import dev.variate.api.Engine;
import dev.variate.api.Sampler;
import dev.variate.api.VectorSampler;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;

/**
 * Fills one array from many threads, with the values and final state of a plain fill. Each part
 * skips a copy of the engine to its start. If the engine cannot skip, the threads take turns at its
 * words and share only the sampling.
 */
final class ParallelFill {
  /** Below this, waking a thread costs more than it saves. */
  static final int LEAST_LENGTH = 1 << 15;

  /** More parts than threads, so that one slow thread does not hold up the end. */
  private static final int PARTS_PER_THREAD = 8;

  private final Engine engine;
  private final VectorSampler sampler;
  private final int dimension;
  private final int rows;
  private final double[] out;
  private int taken;

  ParallelFill(Engine engine, Sampler sampler, double[] out) {
    this(engine, sampler::fill, 1, out);
  }

  ParallelFill(Engine engine, VectorSampler sampler, int dimension, double[] out) {
    this.dimension = dimension;
    this.rows = out.length / dimension;
    this.engine = engine;
    this.sampler = sampler;
    this.out = out;
  }

  static int parts(ForkJoinPool pool, boolean skips, int length) {
    // The caller helps the common pool, so there may be one thread more.
    int threads = pool.getParallelism() + 1;
    return Math.min(skips ? threads * PARTS_PER_THREAD : threads, length / (LEAST_LENGTH / 2));
  }

  void run(ForkJoinPool pool) {
    boolean skips = engine.skipsQuickly() && engine.hasState();
    int parts = parts(pool, skips, out.length);
    List<ForkJoinTask<?>> tasks = new ArrayList<>();
    for (long part = 0; part < parts; part++) {
      int from = (int) (rows * part / parts);
      int to = (int) (rows * (part + 1) / parts);
      tasks.add(ForkJoinTask.adapt(skips ? skipping(engine.copy(), from, to) : this::takeTurns));
    }
    pool.invoke(ForkJoinTask.adapt(() -> ForkJoinTask.invokeAll(tasks)));
    if (skips) {
      engine.skip(rows);
    }
  }

  private Runnable skipping(Engine copy, int from, int to) {
    return () -> {
      copy.skip(from);
      new RowSource(copy, sampler, dimension).fill(out, from * dimension, to - from);
    };
  }

  private void takeTurns() {
    long[] words = new long[Sampler.BLOCK];
    while (true) {
      int from;
      int count;
      synchronized (this) {
        from = taken;
        count = Math.min(words.length, rows - from);
        engine.fill(words, count);
        taken += count;
      }
      if (count == 0) {
        return;
      }
      sampler.fill(words, out, from * dimension, count);
    }
  }
}
