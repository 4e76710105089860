package dev.variate.api.scratch;

import dev.variate.api.Sampler;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;

/**
 * A block of memory that is worked on as longs and copied in and out as doubles. Both vectorise,
 * which a loop over {@link Double#longBitsToDouble} does not.
 */
public final class Bits {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

  private final byte[] bytes = new byte[Scratch.LENGTH * Long.BYTES];
  private final DoubleBuffer doubles =
      ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asDoubleBuffer();

  Bits() {}

  /** The long at this index of the {@link #bytes}. */
  public static long get(byte[] bytes, int index) {
    return (long) LONGS.get(bytes, index * Long.BYTES);
  }

  /** Sets the long at this index of the {@link #bytes}. */
  public static void set(byte[] bytes, int index, long bits) {
    LONGS.set(bytes, index * Long.BYTES, bits);
  }

  /** Room for {@link Sampler#BLOCK} longs. */
  public byte[] bytes() {
    return bytes;
  }

  /** Copies the first values in. */
  public void load(double[] values, int count) {
    doubles.put(0, values, 0, count);
  }

  /** Copies the first values out, to the offset. */
  public void store(double[] values, int offset, int count) {
    doubles.get(0, values, offset, count);
  }
}
