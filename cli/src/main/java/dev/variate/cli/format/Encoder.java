package dev.variate.cli.format;

import java.nio.ByteBuffer;

/** Turns values into bytes. It holds no state, so threads can encode different pieces at once. */
public interface Encoder {
  /** What comes before the first value. */
  byte[] header();

  /** The most bytes that one value can take, with whatever stands around it. */
  int maxBytes();

  /** A buffer that {@link #encode} can write that many values into. */
  ByteBuffer newBuffer(int values);

  /** Appends some values; {@code index} is the place of the first in the whole output. */
  void encode(double[] values, int from, int to, long index, ByteBuffer out);

  /** What comes after that many values. */
  default byte[] ending(long count) {
    return new byte[0];
  }
}
