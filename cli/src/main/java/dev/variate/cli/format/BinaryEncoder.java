package dev.variate.cli.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Little-endian numbers, one after another. */
final class BinaryEncoder implements Encoder {
  /** Named as NumPy names them: a kind and a number of bytes. */
  enum Type {
    F8,
    F4,
    I8
  }

  private final Type type;
  private final byte[] header;

  BinaryEncoder(Type type, byte[] header) {
    this.type = type;
    this.header = header;
  }

  @Override
  public byte[] header() {
    return header;
  }

  @Override
  public int maxBytes() {
    return type == Type.F4 ? Float.BYTES : Long.BYTES;
  }

  /** Direct, which spares the channel a copy. */
  @Override
  public ByteBuffer newBuffer(int values) {
    return ByteBuffer.allocateDirect(values * maxBytes()).order(ByteOrder.LITTLE_ENDIAN);
  }

  @Override
  public void encode(double[] values, int from, int to, long index, ByteBuffer out) {
    if (type == Type.F8) {
      out.asDoubleBuffer().put(values, from, to - from);
      out.position(out.position() + (to - from) * Double.BYTES);
      return;
    }
    for (int i = from; i < to; i++) {
      if (type == Type.F4) {
        out.putFloat((float) values[i]);
      } else if (values[i] >= -0x1p63 && values[i] < 0x1p63) {
        out.putLong((long) values[i]);
      } else {
        throw new IllegalArgumentException(
            "the value " + values[i] + " does not fit npy's type int64; use --format f64");
      }
    }
  }
}
