package dev.variate.api.engine;

import dev.variate.api.Algorithm;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.function.LongSupplier;

/** Lays draws out as bytes, lowest first. What is left of the last draw is dropped. */
public final class Bytes {
  /** Short, since each call makes its own block. */
  private static final int BLOCK = 256;

  private Bytes() {}

  /** Fills the array from draws that are {@code width} bytes wide: 4 or 8. */
  public static void fill(byte[] bytes, int width, LongSupplier draws) {
    fill(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN), width, draws);
  }

  /** As a fill from the algorithm's words one by one, but through its block path. */
  public static void fillInBlocks(byte[] bytes, Algorithm algorithm) {
    ByteBuffer out = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    if (bytes.length >= BLOCK * Long.BYTES) {
      long[] words = new long[BLOCK];
      LongBuffer view = out.asLongBuffer();
      while (view.remaining() >= BLOCK) {
        algorithm.fill(words, BLOCK);
        view.put(words);
      }
      out.position(view.position() * Long.BYTES);
    }
    fill(out, Long.BYTES, algorithm::nextLong);
  }

  private static void fill(ByteBuffer out, int width, LongSupplier draws) {
    while (out.remaining() >= width) {
      if (width == Long.BYTES) {
        out.putLong(draws.getAsLong());
      } else {
        out.putInt((int) draws.getAsLong());
      }
    }
    if (out.hasRemaining()) {
      for (long draw = draws.getAsLong(); out.hasRemaining(); draw >>>= Byte.SIZE) {
        out.put((byte) draw);
      }
    }
  }
}
