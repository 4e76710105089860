package dev.variate.distributions.sampling;

import dev.variate.api.Sampler;
import dev.variate.api.words.SplitMix;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;

/**
 * A block of memory that is worked on as longs and copied in and out as doubles. Both vectorise,
 * which a loop over {@link Double#longBitsToDouble} does not.
 */
final class Bits {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

  private final byte[] bytes = new byte[Scratch.LENGTH * Long.BYTES];
  private final DoubleBuffer doubles =
      ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asDoubleBuffer();

  static long get(byte[] bytes, int index) {
    return (long) LONGS.get(bytes, index * Long.BYTES);
  }

  static void set(byte[] bytes, int index, long bits) {
    LONGS.set(bytes, index * Long.BYTES, bits);
  }

  /** Room for {@link Sampler#BLOCK} longs. */
  byte[] bytes() {
    return bytes;
  }

  void load(double[] values, int count) {
    doubles.put(0, values, 0, count);
  }

  void store(double[] values, int offset, int count) {
    doubles.get(0, values, offset, count);
  }

  /** {@link Doubles#oneToTwo} of each word. */
  void oneToTwo(long[] words, double[] values, int count) {
    fractionPass(words, bytes, count);
    store(values, 0, count);
  }

  /** {@link Doubles#oneToTwo} of one lane of each word. */
  void oneToTwo(long[] words, int lane, double[] values, int count) {
    lanePass(words, Lanes.offset(lane), bytes, count);
    store(values, 0, count);
  }

  private static void fractionPass(long[] words, byte[] bytes, int count) {
    for (int i = 0; i < count; i++) {
      set(bytes, i, words[i] >>> 12 | Doubles.ONE);
    }
  }

  private static void lanePass(long[] words, long offset, byte[] bytes, int count) {
    for (int i = 0; i < count; i++) {
      set(bytes, i, SplitMix.mix(words[i] + offset) >>> 12 | Doubles.ONE);
    }
  }
}
