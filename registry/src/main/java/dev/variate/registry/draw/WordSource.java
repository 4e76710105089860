package dev.variate.registry.draw;

import dev.variate.api.Engine;
import dev.variate.api.Sampler;
import java.util.concurrent.ForkJoinPool;

/** One word, one value: a block of words from the engine, then the sampler's passes over it. */
final class WordSource implements Source {
  private static final long[] NO_WORDS = {};

  private final Engine engine;
  private final Sampler sampler;
  private long[] words = NO_WORDS;

  WordSource(Engine engine, Sampler sampler) {
    this.engine = engine;
    this.sampler = sampler;
  }

  @Override
  public double next() {
    return sampler.sample(engine.nextLong());
  }

  @Override
  public void fill(double[] out, int from, int to) {
    int block = Math.min(to - from, Sampler.BLOCK);
    if (words.length < block) {
      words = new long[block];
    }
    int at = from;
    while (at < to) {
      int count = Math.min(block, to - at);
      engine.fill(words, count);
      sampler.fill(words, out, at, count);
      at += count;
    }
  }

  @Override
  public void fill(double[] out, ForkJoinPool pool) {
    if (out.length < ParallelFill.LEAST_LENGTH) {
      fill(out, 0, out.length);
    } else {
      new ParallelFill(engine, sampler, out).run(pool);
    }
  }

  @Override
  public void skip(long count) {
    engine.skip(count);
  }
}
