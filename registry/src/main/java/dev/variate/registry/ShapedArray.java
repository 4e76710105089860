package dev.variate.registry;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Objects;

/** Values in a shape of any rank, held row by row in one flat array. */
public final class ShapedArray {
  /** A little under 2^31, which is as long as JVMs let an array be. */
  private static final int MAX_SIZE = Integer.MAX_VALUE - 8;

  private final ElementType type;
  private final int[] shape;
  private final int size;
  final Object flat;

  ShapedArray(ElementType type, int[] shape) {
    this.type = type;
    this.shape = shape.clone();
    this.size = size(this.shape);
    this.flat = type.newArray(size);
  }

  private static int size(int[] shape) {
    long size = 1;
    for (int length : shape) {
      if (length < 0) {
        throw new IllegalArgumentException(
            "shape " + Arrays.toString(shape) + " has a negative length");
      }
      size = Math.min(size * length, MAX_SIZE + 1L);
    }
    if (size > MAX_SIZE) {
      throw new IllegalArgumentException(
          "shape " + Arrays.toString(shape) + " has more than " + MAX_SIZE + " elements");
    }
    return (int) size;
  }

  /** The type of the elements. */
  public ElementType elementType() {
    return type;
  }

  /** The length along each axis. */
  public int[] shape() {
    return shape.clone();
  }

  /** The number of elements. */
  public int size() {
    return size;
  }

  /** The element at one index for each axis. A byte is read as signed. */
  public double get(int... index) {
    if (index.length != shape.length) {
      throw new IllegalArgumentException(
          "index must have " + shape.length + " axes, but has " + index.length);
    }
    int at = 0;
    for (int axis = 0; axis < shape.length; axis++) {
      at = at * shape[axis] + Objects.checkIndex(index[axis], shape[axis]);
    }
    return Array.getDouble(flat, at);
  }

  /**
   * The flat array itself, as in {@code flat(float[].class)}.
   *
   * @throws IllegalArgumentException if that is not its class
   */
  public <A> A flat(Class<A> arrayClass) {
    if (!arrayClass.isInstance(flat)) {
      throw new IllegalArgumentException(
          "the array is a "
              + flat.getClass().getSimpleName()
              + ", not a "
              + arrayClass.getSimpleName());
    }
    return arrayClass.cast(flat);
  }
}
