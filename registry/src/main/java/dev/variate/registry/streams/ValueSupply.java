package dev.variate.registry.streams;

import dev.variate.registry.Generator;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One stream's values, with its limit and checkpoints. No block crosses a checkpoint, which is what
 * keeps the state exact however a stream buffers.
 */
final class ValueSupply {
  record Checkpoints(long every, ObjLongConsumer<Generator> callback) {}

  private final Generator generator;
  private final long limit;
  private final @Nullable Checkpoints checkpoints;
  private long drawn;
  private @Nullable Generator pendingCheckpoint;

  ValueSupply(Generator generator, long limit, @Nullable Checkpoints checkpoints) {
    if (checkpoints != null && !generator.hasState()) {
      throw new IllegalArgumentException(
          "onState needs a generator with a state, but a "
              + generator.engineName()
              + " source has none");
    }
    this.generator = generator;
    this.limit = limit;
    this.checkpoints = checkpoints;
  }

  long remaining() {
    return limit - drawn;
  }

  /** Draws one value; there must be one left. */
  double next() {
    double value = generator.next();
    advance(1);
    return value;
  }

  /** Draws up to {@code most} values into the start of the block, and returns how many. */
  int draw(double[] block, long most) {
    long count = Math.min(Math.min(block.length, most), remaining());
    if (checkpoints != null) {
      count = Math.min(count, checkpoints.every() - drawn % checkpoints.every());
    }
    generator.fill(block, 0, (int) count);
    advance(count);
    return (int) count;
  }

  /** Says that the reader has every value drawn so far. */
  void delivered() {
    Generator state = pendingCheckpoint;
    if (state != null && checkpoints != null) {
      pendingCheckpoint = null;
      checkpoints.callback().accept(state, drawn);
    }
  }

  private void advance(long count) {
    drawn += count;
    if (checkpoints != null && count > 0 && drawn % checkpoints.every() == 0) {
      pendingCheckpoint = generator.copy();
    }
  }
}
