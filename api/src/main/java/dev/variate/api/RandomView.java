package dev.variate.api;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * An engine as a {@link Random}. Every draw is forwarded, so none depends on the JDK. Stored object
 * streams name this class, so it cannot move.
 */
@SuppressWarnings("UnsynchronizedOverridesSynchronized") // An engine is for one thread.
final class RandomView extends Random {
  private static final long serialVersionUID = 1;

  private final Engine engine;

  RandomView(Engine engine) {
    super(0);
    this.engine = engine;
  }

  @Override
  public void setSeed(long seed) {
    // Random's constructor calls this before the engine is assigned.
    if (engine != null) {
      throw new UnsupportedOperationException("a view cannot be reseeded; use Engine.reseeded");
    }
  }

  @Override
  protected int next(int bits) {
    return engine.nextInt() >>> (Integer.SIZE - bits);
  }

  @Override
  public int nextInt() {
    return engine.nextInt();
  }

  @Override
  public int nextInt(int bound) {
    return engine.nextInt(bound);
  }

  @Override
  public int nextInt(int origin, int bound) {
    return engine.nextInt(origin, bound);
  }

  @Override
  public long nextLong() {
    return engine.nextLong();
  }

  @Override
  public long nextLong(long bound) {
    return engine.nextLong(bound);
  }

  @Override
  public long nextLong(long origin, long bound) {
    return engine.nextLong(origin, bound);
  }

  @Override
  public boolean nextBoolean() {
    return engine.nextBoolean();
  }

  @Override
  public void nextBytes(byte[] bytes) {
    engine.nextBytes(bytes);
  }

  @Override
  public float nextFloat() {
    return engine.nextFloat();
  }

  @Override
  public float nextFloat(float bound) {
    return engine.nextFloat(bound);
  }

  @Override
  public float nextFloat(float origin, float bound) {
    return engine.nextFloat(origin, bound);
  }

  @Override
  public double nextDouble() {
    return engine.nextDouble();
  }

  @Override
  public double nextDouble(double bound) {
    return engine.nextDouble(bound);
  }

  @Override
  public double nextDouble(double origin, double bound) {
    return engine.nextDouble(origin, bound);
  }

  @Override
  public double nextGaussian() {
    return engine.nextGaussian();
  }

  @Override
  public double nextGaussian(double mean, double stddev) {
    return engine.nextGaussian(mean, stddev);
  }

  @Override
  public double nextExponential() {
    return engine.nextExponential();
  }

  @Override
  public IntStream ints() {
    return engine.ints();
  }

  @Override
  public IntStream ints(long size) {
    return engine.ints(size);
  }

  @Override
  public IntStream ints(int origin, int bound) {
    return engine.ints(origin, bound);
  }

  @Override
  public IntStream ints(long size, int origin, int bound) {
    return engine.ints(size, origin, bound);
  }

  @Override
  public LongStream longs() {
    return engine.longs();
  }

  @Override
  public LongStream longs(long size) {
    return engine.longs(size);
  }

  @Override
  public LongStream longs(long origin, long bound) {
    return engine.longs(origin, bound);
  }

  @Override
  public LongStream longs(long size, long origin, long bound) {
    return engine.longs(size, origin, bound);
  }

  /** Overrides the method that Java 22 added. */
  public DoubleStream equiDoubles(
      double left, double right, boolean isLeftIncluded, boolean isRightIncluded) {
    return engine.equiDoubles(left, right, isLeftIncluded, isRightIncluded);
  }

  @Override
  public DoubleStream doubles() {
    return engine.doubles();
  }

  @Override
  public DoubleStream doubles(long size) {
    return engine.doubles(size);
  }

  @Override
  public DoubleStream doubles(double origin, double bound) {
    return engine.doubles(origin, bound);
  }

  @Override
  public DoubleStream doubles(long size, double origin, double bound) {
    return engine.doubles(size, origin, bound);
  }
}
