package dev.variate.registry.draw;

import dev.variate.api.Engine;
import dev.variate.api.Sampler;
import dev.variate.api.scratch.Scratch;
import dev.variate.registry.sampling.Runs;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/**
 * The quantiles of words that come in {@link Runs}. Within a run, the carry holds its key and the
 * index reached.
 */
final class RunSource implements Source {
  private static final int MAX_AHEAD = 256;

  private final Engine engine;
  private final Runs runs;
  private final long length;
  private final Sampler quantiles;

  private long key;

  /** 0 between runs, when the key means nothing. */
  private long index;

  private Runs.@Nullable Run run;

  /** The current run's words from {@code aheadFrom} up to {@code aheadTo}, for single values. */
  private long[] ahead = {};

  private long aheadFrom;
  private long aheadTo;

  RunSource(Engine engine, Runs runs, Sampler quantiles, int @Nullable [] carry) {
    this.engine = engine;
    this.runs = runs;
    this.length = runs.length();
    this.quantiles = quantiles;
    if (carry != null && carry.length > 0) {
      KeyedPosition saved = KeyedPosition.of(carry, 1, length - 1);
      this.key = saved.key();
      this.index = saved.index();
    }
  }

  @Override
  public int[] carry() {
    return index == 0 ? new int[0] : new KeyedPosition(key, index).carry();
  }

  @Override
  public void discardSpare() {
    index = 0;
  }

  @Override
  public double next() {
    if (index == 0 || index >= aheadTo) {
      Runs.Run current = current();
      if (ahead.length < Math.min(length, MAX_AHEAD)) {
        ahead = new long[Math.max(1, 4 * ahead.length)];
      }
      int count = (int) Math.min(ahead.length, length - index);
      current.fill(index, ahead, 0, count);
      aheadFrom = index;
      aheadTo = index + count;
    }
    double value = quantiles.sample(ahead[(int) (index - aheadFrom)]);
    advance(1);
    return value;
  }

  @Override
  public void fill(double[] out, int from, int to) {
    try (Scratch scratch = Scratch.take()) {
      long[] words = scratch.words();
      int at = from;
      while (at < to) {
        int room = Math.min(to - at, Sampler.BLOCK);
        int count;
        if (index == 0 && length <= room) {
          int whole = (int) (room / length);
          long[] keys = scratch.inner().words();
          engine.fill(keys, whole);
          runs.fill(keys, words, whole);
          count = (int) (whole * length);
        } else {
          count = (int) Math.min(room, length - index);
          current().fill(index, words, 0, count);
          advance(count);
        }
        quantiles.fill(words, out, at, count);
        at += count;
      }
    }
  }

  @Override
  public void fill(double[] out, ForkJoinPool pool) {
    boolean skips = engine.hasState() && (engine.skipsQuickly() || length >= Sampler.BLOCK);
    if (out.length < ParallelFill.LEAST_LENGTH || !skips) {
      fill(out, 0, out.length);
      return;
    }
    // One value first, so that the parts find its run set up.
    fill(out, 0, 1);
    int parts = ParallelFill.parts(pool, true, out.length);
    List<ForkJoinTask<?>> tasks = new ArrayList<>();
    for (long part = 0; part < parts; part++) {
      int from = (int) Math.max(1, out.length * part / parts);
      int to = (int) (out.length * (part + 1) / parts);
      RunSource copy = new RunSource(engine.copy(), runs, quantiles, carry());
      tasks.add(ForkJoinTask.adapt(() -> copy.fill(out, from, to)));
      skip(to - from);
    }
    pool.invoke(ForkJoinTask.adapt(() -> ForkJoinTask.invokeAll(tasks)));
  }

  @Override
  public void skip(long count) {
    long within = index == 0 ? 0 : Math.min(count, length - index);
    advance(within);
    long left = count - within;
    engine.skip(left / length);
    if (left % length > 0) {
      begin();
      index = left % length;
    }
  }

  private Runs.Run current() {
    if (index == 0) {
      begin();
    }
    if (run == null) {
      run = runs.run(key);
    }
    return run;
  }

  private void begin() {
    key = engine.nextLong();
    run = null;
    aheadTo = 0;
  }

  private void advance(long count) {
    index = index + count == length ? 0 : index + count;
  }
}
