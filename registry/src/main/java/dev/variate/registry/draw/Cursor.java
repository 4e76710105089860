package dev.variate.registry.draw;

import dev.variate.api.Engine;
import java.util.Objects;

/**
 * Serves single values from a block drawn ahead. A call to the sampler from here could not be
 * inlined once a program uses a few distributions, and would cost more than the value itself.
 *
 * <p>Drawing ahead must never show. It is done only while nobody else can reach the engine, and
 * {@link #settled} winds the engine back to the last value served before anything else happens.
 */
public final class Cursor {
  /** So many values come one by one, which keeps a generator for a few values cheap. */
  private static final int FIRST_BLOCK = 32;

  private static final int LAST_BLOCK = 512;
  private static final double[] NO_VALUES = {};
  private static final int[] NO_STATE = {};

  private final Engine engine;
  private Source source;
  private boolean mayDrawAhead;

  /** Values drawn ahead lie at the end of this array, from {@code position} on. */
  private double[] ahead = NO_VALUES;

  private int position;
  private int blockLength;
  private int[] stateBeforeBlock = NO_STATE;
  private int runLength;

  /** Draws from the source, which runs on this engine. */
  public Cursor(Engine engine, Source source, boolean mayDrawAhead) {
    this.engine = engine;
    this.source = source;
    this.mayDrawAhead = mayDrawAhead && engine.hasState();
  }

  /** The next value. */
  public double next() {
    int at = position;
    double[] values = ahead;
    if (at < values.length) {
      position = at + 1;
      return values[at];
    }
    return nextSlowly();
  }

  private double nextSlowly() {
    if (!mayDrawAhead) {
      return source.next();
    }
    if (runLength < FIRST_BLOCK) {
      runLength++;
      return source.next();
    }
    if (ahead.length == 0) {
      ahead = new double[LAST_BLOCK];
      position = LAST_BLOCK;
    }
    blockLength = runLength;
    runLength = Math.min(2 * runLength, LAST_BLOCK);
    stateBeforeBlock = Objects.requireNonNull(engine.state());
    source.fill(ahead, LAST_BLOCK - blockLength, LAST_BLOCK);
    position = LAST_BLOCK - blockLength;
    return ahead[position++];
  }

  /** The source, standing right after the last value served. */
  public Source settled() {
    int unserved = ahead.length - position;
    if (unserved > 0) {
      position = ahead.length;
      engine.setState(stateBeforeBlock);
      source.skip(blockLength - unserved);
    }
    runLength = 0;
    return source;
  }

  /** The engine, settled, for use within one call. */
  public Engine engine() {
    settled();
    return engine;
  }

  /** The engine, for a caller who may keep it. Nothing is drawn ahead from now on. */
  public Engine exposeEngine() {
    mayDrawAhead = false;
    return engine();
  }

  /** Continues with another source on the same engine. */
  public void replace(Source other) {
    settled();
    source = other;
  }
}
