package dev.variate.registry.draw;

import dev.variate.api.VectorDistribution;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;

/** The points of a sequence. Its carry is a {@link KeyedPosition}. */
final class PointSource implements VectorSource {
  private final VectorDistribution.Sequence sequence;
  private final VectorDistribution.Points points;
  private final long key;
  private long position;

  PointSource(VectorDistribution.Sequence sequence, long key, long position) {
    this.sequence = sequence;
    this.points = sequence.points(key);
    this.key = key;
    this.position = position;
  }

  static PointSource resume(VectorDistribution.Sequence sequence, int[] carry) {
    KeyedPosition saved = KeyedPosition.of(carry, 0, sequence.length());
    return new PointSource(sequence, saved.key(), saved.index());
  }

  @Override
  public void fill(double[] out, int offset, int count) {
    skip(count);
    if (count > 0) {
      points.fill(position - count, out, offset, count);
    }
  }

  @Override
  public void fill(double[] out, ForkJoinPool pool) {
    int dimension = sequence.dimension();
    int count = out.length / dimension;
    long first = position;
    skip(count);
    int step = Math.max(1, ParallelFill.LEAST_LENGTH / dimension);
    List<ForkJoinTask<?>> tasks = new ArrayList<>();
    for (long row = 0; row < count; row += step) {
      int from = (int) row;
      tasks.add(
          ForkJoinTask.adapt(
              () ->
                  points.fill(first + from, out, from * dimension, Math.min(step, count - from))));
    }
    pool.invoke(ForkJoinTask.adapt(() -> ForkJoinTask.invokeAll(tasks)));
  }

  @Override
  public void skip(long count) {
    checkAhead(count);
    position += count;
  }

  @Override
  public void checkAhead(long count) {
    if (count > sequence.length() - position) {
      throw new IllegalArgumentException(
          "the sequence has %s points and stands at %s, so it cannot advance by %s"
              .formatted(sequence.length(), position, count));
    }
  }

  @Override
  public int[] carry() {
    return new KeyedPosition(key, position).carry();
  }
}
