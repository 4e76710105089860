package dev.variate.registry.draw;

import dev.variate.api.Engine;
import dev.variate.api.Sampler;
import dev.variate.api.VectorSampler;
import java.util.concurrent.ForkJoinPool;

/** One word, one vector. */
final class RowSource implements VectorSource {
  private final Engine engine;
  private final VectorSampler sampler;
  private final int dimension;
  private long[] words = new long[1];

  RowSource(Engine engine, VectorSampler sampler, int dimension) {
    this.engine = engine;
    this.sampler = sampler;
    this.dimension = dimension;
  }

  @Override
  public void fill(double[] out, int offset, int count) {
    int block = Math.min(count, Sampler.BLOCK);
    if (words.length < block) {
      words = new long[block];
    }
    for (int done = 0; done < count; ) {
      int rows = Math.min(block, count - done);
      engine.fill(words, rows);
      sampler.fill(words, out, offset + done * dimension, rows);
      done += rows;
    }
  }

  @Override
  public void fill(double[] out, ForkJoinPool pool) {
    if (out.length < ParallelFill.LEAST_LENGTH) {
      fill(out, 0, out.length / dimension);
    } else {
      new ParallelFill(engine, sampler, dimension, out).run(pool);
    }
  }

  @Override
  public void skip(long count) {
    engine.skip(count);
  }

  @Override
  public int[] carry() {
    return new int[0];
  }
}
