package dev.variate.registry;

import dev.variate.api.Distribution;
import dev.variate.registry.draw.FloatNarrowing;
import dev.variate.registry.draw.Narrowing;
import org.jspecify.annotations.Nullable;

/** The type of an array's elements. The whole-number types take discrete distributions only. */
public enum ElementType {
  /** {@code double}. */
  FLOAT64,
  /**
   * {@code float}: the nearest one inside the support, short of a limit that was not reached.
   * Values beyond the range of floats, and integers that a float would round, are refused.
   */
  FLOAT32,
  /** {@code long}. */
  INT64,
  /** {@code int}. */
  INT32,
  /** {@code short}. */
  INT16,
  /** {@code byte}: -128 to 127, or 0 to 255 as unsigned if no value can be negative. */
  INT8;

  Narrowing narrowing(@Nullable Distribution d) {
    return switch (this) {
      case FLOAT64 -> Narrowing.NONE;
      case FLOAT32 -> FloatNarrowing.of(d);
      case INT64 -> Narrowing.toInteger(d, "long", -0x1p63, Math.nextDown(0x1p63));
      case INT32 -> Narrowing.toInteger(d, "int", Integer.MIN_VALUE, Integer.MAX_VALUE);
      case INT16 -> Narrowing.toInteger(d, "short", Short.MIN_VALUE, Short.MAX_VALUE);
      case INT8 ->
          d != null && d.support().lower() >= 0
              ? Narrowing.toInteger(d, "byte", 0, 255)
              : Narrowing.toInteger(d, "byte", Byte.MIN_VALUE, Byte.MAX_VALUE);
    };
  }

  Object newArray(int length) {
    return switch (this) {
      case FLOAT64 -> new double[length];
      case FLOAT32 -> new float[length];
      case INT64 -> new long[length];
      case INT32 -> new int[length];
      case INT16 -> new short[length];
      case INT8 -> new byte[length];
    };
  }

  /** The type of a primitive array's elements, or null for anything else. */
  static @Nullable ElementType ofArray(@Nullable Object array) {
    if (array instanceof double[]) {
      return FLOAT64;
    } else if (array instanceof float[]) {
      return FLOAT32;
    } else if (array instanceof long[]) {
      return INT64;
    } else if (array instanceof int[]) {
      return INT32;
    } else if (array instanceof short[]) {
      return INT16;
    }
    return array instanceof byte[] ? INT8 : null;
  }

  /** Casts a block into an array of this type, one plain loop for each. */
  void store(double[] values, int count, Object array, int at) {
    switch (this) {
      case FLOAT64 -> System.arraycopy(values, 0, array, at, count);
      case FLOAT32 -> {
        float[] out = (float[]) array;
        for (int i = 0; i < count; i++) {
          out[at + i] = (float) values[i];
        }
      }
      case INT64 -> {
        long[] out = (long[]) array;
        for (int i = 0; i < count; i++) {
          out[at + i] = (long) values[i];
        }
      }
      case INT32 -> {
        int[] out = (int[]) array;
        for (int i = 0; i < count; i++) {
          out[at + i] = (int) values[i];
        }
      }
      case INT16 -> {
        short[] out = (short[]) array;
        for (int i = 0; i < count; i++) {
          out[at + i] = (short) (int) values[i];
        }
      }
      case INT8 -> {
        byte[] out = (byte[]) array;
        for (int i = 0; i < count; i++) {
          out[at + i] = (byte) (int) values[i];
        }
      }
    }
  }
}
