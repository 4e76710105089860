package dev.variate.registry;

import dev.variate.registry.syntax.Limits;
import java.nio.Buffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;

/**
 * Anything with numbered places that a generator can fill: an array, a buffer, or your own setter.
 * A buffer's places run from its position to its limit, and its position stays where it is.
 */
public final class Target {
  /** Puts a value in a place. */
  @FunctionalInterface
  public interface Setter {
    /** Puts the value at this index. */
    void set(int index, double value);
  }

  final ElementType type;
  final int length;
  final Setter setter;

  private Target(ElementType type, int length, Setter setter) {
    Limits.atLeast(0, "length", length);
    this.type = type;
    this.length = length;
    this.setter = setter;
  }

  /** That many places behind a setter. */
  public static Target of(int length, Setter setter) {
    return new Target(ElementType.FLOAT64, length, setter);
  }

  /** An array of doubles. */
  public static Target of(double[] array) {
    return of(array.length, (i, value) -> array[i] = value);
  }

  /** An array of floats. */
  public static Target of(float[] array) {
    return of(FloatBuffer.wrap(array));
  }

  /** An array of longs, for a discrete distribution. */
  public static Target of(long[] array) {
    return of(LongBuffer.wrap(array));
  }

  /** An array of ints, for a discrete distribution. */
  public static Target of(int[] array) {
    return of(IntBuffer.wrap(array));
  }

  /** A buffer of doubles. */
  public static Target of(DoubleBuffer buffer) {
    DoubleBuffer view = buffer.slice();
    return of(ElementType.FLOAT64, view, view::put);
  }

  /** A buffer of floats. */
  public static Target of(FloatBuffer buffer) {
    FloatBuffer view = buffer.slice();
    return of(ElementType.FLOAT32, view, (i, value) -> view.put(i, (float) value));
  }

  /** A buffer of longs, for a discrete distribution. */
  public static Target of(LongBuffer buffer) {
    LongBuffer view = buffer.slice();
    return of(ElementType.INT64, view, (i, value) -> view.put(i, (long) value));
  }

  /** A buffer of ints, for a discrete distribution. */
  public static Target of(IntBuffer buffer) {
    IntBuffer view = buffer.slice();
    return of(ElementType.INT32, view, (i, value) -> view.put(i, (int) value));
  }

  private static Target of(ElementType type, Buffer buffer, Setter setter) {
    if (buffer.isReadOnly()) {
      throw new IllegalArgumentException("the buffer is read-only");
    }
    return new Target(type, buffer.remaining(), setter);
  }
}
