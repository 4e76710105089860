package dev.variate.api;

import dev.variate.api.engine.Bounded;
import dev.variate.api.engine.Bytes;
import dev.variate.api.engine.DrawSpliterator;
import dev.variate.api.words.ExponentialZiggurat;
import dev.variate.api.words.NormalZiggurat;
import dev.variate.api.words.Words;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A {@link RandomGenerator} whose derived draws are the same on every JDK. It replaces each default
 * method of Java 17's interface, since the JDK is free to change those and has done so.
 *
 * <p>Its streams draw on demand and in order, also when made parallel.
 */
public interface PortableRandom extends RandomGenerator {
  @Override
  default int nextInt() {
    return (int) (nextLong() >>> 32);
  }

  @Override
  default int nextInt(int bound) {
    return (int) nextLong(0, bound);
  }

  @Override
  default int nextInt(int origin, int bound) {
    Bounded.checkRange(origin, bound);
    int width = bound - origin;
    return width > 0 ? origin + nextInt(width) : (int) nextLong(origin, bound);
  }

  @Override
  default long nextLong(long bound) {
    return nextLong(0, bound);
  }

  @Override
  default long nextLong(long origin, long bound) {
    Bounded.checkRange(origin, bound);
    return Bounded.between(nextLong(), origin, bound);
  }

  @Override
  default boolean nextBoolean() {
    return nextInt() < 0;
  }

  @Override
  default void nextBytes(byte[] bytes) {
    Bytes.fill(bytes, Long.BYTES, this::nextLong);
  }

  @Override
  default float nextFloat() {
    return (nextInt() >>> 8) * 0x1p-24f;
  }

  @Override
  default float nextFloat(float bound) {
    return nextFloat(0, bound);
  }

  @Override
  default float nextFloat(float origin, float bound) {
    Bounded.checkRange(origin, bound);
    float value = (float) Bounded.between(nextFloat(), origin, bound);
    return value < bound ? value : Math.nextDown(bound);
  }

  @Override
  default double nextDouble() {
    return Words.unit(nextLong());
  }

  @Override
  default double nextDouble(double bound) {
    return nextDouble(0, bound);
  }

  @Override
  default double nextDouble(double origin, double bound) {
    Bounded.checkRange(origin, bound);
    return Bounded.between(nextDouble(), origin, bound);
  }

  @Override
  default double nextGaussian() {
    return NormalZiggurat.sample(nextLong());
  }

  @Override
  default double nextGaussian(double mean, double stddev) {
    if (!(stddev >= 0)) {
      throw new IllegalArgumentException("stddev must be 0 or more, but is " + stddev);
    }
    return mean + stddev * nextGaussian();
  }

  @Override
  default double nextExponential() {
    return ExponentialZiggurat.sample(nextLong());
  }

  @Override
  default DoubleStream doubles() {
    return doubles(Long.MAX_VALUE);
  }

  @Override
  default DoubleStream doubles(long size) {
    return doubleStream(size, this::nextDouble);
  }

  @Override
  default DoubleStream doubles(double origin, double bound) {
    return doubles(Long.MAX_VALUE, origin, bound);
  }

  @Override
  default DoubleStream doubles(long size, double origin, double bound) {
    Bounded.checkRange(origin, bound);
    return doubleStream(size, () -> nextDouble(origin, bound));
  }

  /**
   * Endless draws from as many equally spaced doubles as the interval can hold. On Java 22 and
   * later this replaces the JDK's method, with the same values, which stay in order when parallel.
   */
  default DoubleStream equiDoubles(
      double left, double right, boolean isLeftIncluded, boolean isRightIncluded) {
    double least = isLeftIncluded ? left : Math.nextUp(left);
    double greatest = isRightIncluded ? right : Math.nextDown(right);
    return doubleStream(Long.MAX_VALUE, Bounded.equidistant(this, left, right, least, greatest));
  }

  @Override
  default IntStream ints() {
    return ints(Long.MAX_VALUE);
  }

  @Override
  default IntStream ints(long size) {
    return DrawSpliterator.stream(size, this::nextInt).mapToInt(draw -> (int) draw);
  }

  @Override
  default IntStream ints(int origin, int bound) {
    return ints(Long.MAX_VALUE, origin, bound);
  }

  @Override
  default IntStream ints(long size, int origin, int bound) {
    Bounded.checkRange(origin, bound);
    return DrawSpliterator.stream(size, () -> nextInt(origin, bound)).mapToInt(draw -> (int) draw);
  }

  @Override
  default LongStream longs() {
    return longs(Long.MAX_VALUE);
  }

  @Override
  default LongStream longs(long size) {
    return DrawSpliterator.stream(size, this::nextLong);
  }

  @Override
  default LongStream longs(long origin, long bound) {
    return longs(Long.MAX_VALUE, origin, bound);
  }

  @Override
  default LongStream longs(long size, long origin, long bound) {
    Bounded.checkRange(origin, bound);
    return DrawSpliterator.stream(size, () -> nextLong(origin, bound));
  }

  private static DoubleStream doubleStream(long size, DoubleSupplier draw) {
    return DrawSpliterator.stream(size, () -> Double.doubleToRawLongBits(draw.getAsDouble()))
        .mapToDouble(Double::longBitsToDouble);
  }
}
