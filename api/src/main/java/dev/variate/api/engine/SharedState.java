package dev.variate.api.engine;

import dev.variate.api.Algorithm;
import dev.variate.api.EngineProvider;
import java.util.Arrays;

/**
 * An algorithm whose state lives in the caller's array. Loading it before each call and storing it
 * after gives every engine a shared state without slowing those that do not share.
 */
public final class SharedState
    implements Algorithm.Skippable, Algorithm.Jumpable, Algorithm.OwnDoubles {
  private final EngineProvider provider;
  private final int[] shared;
  private int[] lastSeen;
  private Algorithm algorithm;

  public SharedState(EngineProvider provider, int[] shared) {
    this.provider = provider;
    this.shared = shared;
    this.algorithm = restore(provider, shared);
    this.lastSeen = shared.clone();
  }

  /** A checked algorithm on a copy of the state. */
  public static Algorithm restore(EngineProvider provider, int[] state) {
    if (provider.stateLength() == 0) {
      throw new IllegalArgumentException(provider.name() + " takes no state");
    }
    provider.checkStateLength(state.length);
    return provider.restore(state.clone());
  }

  /** The algorithm, brought up to date with what others have done to the array. */
  public Algorithm current() {
    if (!Arrays.equals(shared, lastSeen)) {
      algorithm = restore(provider, shared);
      lastSeen = shared.clone();
    }
    return algorithm;
  }

  /** Sets the state for all who share it, unless its length differs. */
  public boolean replace(int[] state) {
    if (state.length != shared.length) {
      return false;
    }
    System.arraycopy(state, 0, shared, 0, shared.length);
    return true;
  }

  private void store() {
    lastSeen = algorithm.state();
    replace(lastSeen);
  }

  private long stored(long draw) {
    store();
    return draw;
  }

  private double stored(double draw) {
    store();
    return draw;
  }

  @Override
  public int[] state() {
    return shared.clone();
  }

  @Override
  public long nextLong() {
    return stored(current().nextLong());
  }

  @Override
  public int nextInt() {
    return (int) stored(current().nextInt());
  }

  @Override
  public int nextInt(int bound) {
    return (int) stored(current().nextInt(bound));
  }

  @Override
  public double nextDouble() {
    return stored(Algorithms.nextDouble(current()));
  }

  @Override
  public double nextGaussian() {
    return stored(current().nextGaussian());
  }

  @Override
  public void fill(long[] words, int count) {
    current().fill(words, count);
    store();
  }

  @Override
  public void skip(long words) {
    Algorithms.skip(current(), words);
    store();
  }

  @Override
  public void skipDoubles(long count) {
    Algorithms.skipDoubles(current(), count);
    store();
  }

  @Override
  public void jump() {
    ((Jumpable) current()).jump();
    store();
  }
}
