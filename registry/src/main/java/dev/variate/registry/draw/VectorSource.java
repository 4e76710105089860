package dev.variate.registry.draw;

import dev.variate.api.Engine;
import dev.variate.api.VectorDistribution;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/** A run of vectors, written row by row. Callers check ranges and counts. */
public interface VectorSource {
  /** Starts the vectors on this engine, or with a carry resumes them. */
  static VectorSource open(VectorDistribution distribution, Engine engine, int @Nullable [] carry) {
    boolean resumed = carry != null && carry.length > 0;
    if (distribution instanceof VectorDistribution.Sequence sequence) {
      return resumed
          ? PointSource.resume(sequence, Objects.requireNonNull(carry))
          : new PointSource(sequence, engine.nextLong(), 0);
    } else if (resumed) {
      throw new IllegalArgumentException(
          "carry belongs to a sequence such as sobol; this distribution has none");
    }
    return new RowSource(engine, distribution.sampler(), distribution.dimension());
  }

  /** Refuses a count of vectors that would pass the end, if there is one. */
  default void checkAhead(long count) {}

  /** Writes the next {@code count} vectors from {@code out[offset]} on. */
  void fill(double[] out, int offset, int count);

  /** As a plain fill of the whole array, with the pool's help. */
  void fill(double[] out, ForkJoinPool pool);

  /** Skips that many vectors. */
  void skip(long count);

  /** What a snapshot must hold beside the engine's state. */
  int[] carry();
}
