package dev.variate.registry;

import dev.variate.api.Engine;
import dev.variate.api.Sampler;
import dev.variate.registry.draw.Source;
import java.util.Objects;

/**
 * Serves single values from a block drawn ahead. A call to the sampler from here could not be
 * inlined once a program uses a few distributions, and would cost more than the value itself. It is
 * the generator's base class, not a field, since that one more load costs a tenth of a uniform.
 *
 * <p>Drawing ahead must never show. It is done only while nobody else can reach the engine, and
 * {@link #settled} winds the engine back to the last value served before anything else happens.
 */
abstract class Cursor {
  /** So many values come one by one, which keeps a generator for a few values cheap. */
  private static final int FIRST_BLOCK = 32;

  private static final int SHORTEST_FILL = 64;

  private static final double[] NO_VALUES = {};
  private static final int[] NO_STATE = {};

  /** Its name, seed and abilities can be read at any time, its state only when settled. */
  final Engine engine;

  private Source source;
  private boolean mayDrawAhead;

  /** The values drawn ahead are those from {@code position} on. */
  private double[] ahead = NO_VALUES;

  private int position;
  private int[] stateBeforeBlock = NO_STATE;
  private int runLength;

  Cursor(Engine engine, Source source, boolean mayDrawAhead) {
    this.engine = engine;
    this.source = source;
    this.mayDrawAhead = mayDrawAhead && engine.hasState();
  }

  final double take() {
    int at = position;
    double[] values = ahead;
    // Both comparisons together compile to the array's own bounds check.
    if (at >= 0 && at < values.length) {
      position = at + 1;
      return values[at];
    }
    return takeSlowly();
  }

  /** A short fill is served as single values are, since it could not use the block passes. */
  final void take(double[] out, int from, int to) {
    int count = to - from;
    if (count <= ahead.length - position) {
      System.arraycopy(ahead, position, out, from, count);
      position += count;
    } else if (count >= SHORTEST_FILL || !mayDrawAhead) {
      settled().fill(out, from, to);
    } else if (runLength + count <= FIRST_BLOCK) {
      runLength += count;
      source.fill(out, from, to);
    } else {
      for (int i = from; i < to; i++) {
        out[i] = take();
      }
    }
  }

  private double takeSlowly() {
    if (!mayDrawAhead) {
      return source.next();
    }
    if (runLength < FIRST_BLOCK) {
      runLength++;
      return source.next();
    }
    if (ahead.length != runLength) {
      ahead = new double[runLength];
      position = runLength;
    }
    runLength = Math.min(2 * runLength, Sampler.BLOCK);
    stateBeforeBlock = Objects.requireNonNull(engine.state());
    source.fill(ahead, 0, ahead.length);
    position = 1;
    return ahead[0];
  }

  /** The source, standing right after the last value served. */
  final Source settled() {
    if (position < ahead.length) {
      engine.setState(stateBeforeBlock);
      source.skip(position);
      position = ahead.length;
    }
    runLength = 0;
    return source;
  }

  /** The engine, for use within one call. */
  final Engine settledEngine() {
    settled();
    return engine;
  }

  /** The engine, for a caller who may keep it. Nothing is drawn ahead from now on. */
  final Engine exposedEngine() {
    mayDrawAhead = false;
    return settledEngine();
  }

  /** Continues with another source on the same engine. */
  final void replaceSource(Source other) {
    settled();
    source = other;
  }
}
