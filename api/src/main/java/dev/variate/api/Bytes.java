package dev.variate.api;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.LongSupplier;

/** Lays draws out as bytes, lowest first. What is left of the last draw is dropped. */
final class Bytes {
  private Bytes() {}

  /** Fills the array from draws that are {@code width} bytes wide: 4 or 8. */
  static void fill(byte[] bytes, int width, LongSupplier draws) {
    ByteBuffer out = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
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
