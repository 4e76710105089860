package dev.variate.cli.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.variate.registry.streams.NumberText;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** Rows of numbers as text: something before each value, and something after each row. */
final class TextEncoder implements Encoder {
  /** The longest number, with quotes. */
  private static final int NUMBER_BYTES = 34;

  private final byte[] header;
  private final byte[][] prefixes;
  private final byte[] rowEnd;
  private final long rowLength;
  private final boolean json;
  private final boolean endsEmptyLine;

  /** Column i starts with {@code prefixes[i]}; all further columns use the last prefix. */
  TextEncoder(
      String header,
      List<String> prefixes,
      String rowEnd,
      long rowLength,
      boolean json,
      boolean endsEmptyLine) {
    this.header = header.getBytes(UTF_8);
    this.prefixes = prefixes.stream().map(prefix -> prefix.getBytes(UTF_8)).toArray(byte[][]::new);
    this.rowEnd = rowEnd.getBytes(UTF_8);
    this.rowLength = rowLength;
    this.json = json;
    this.endsEmptyLine = endsEmptyLine;
  }

  @Override
  public byte[] header() {
    return header;
  }

  @Override
  public int maxBytes() {
    return Arrays.stream(prefixes).mapToInt(prefix -> prefix.length).max().orElse(0)
        + NUMBER_BYTES
        + rowEnd.length;
  }

  @Override
  public ByteBuffer newBuffer(int values) {
    return ByteBuffer.allocate(Math.multiplyExact(values, maxBytes()));
  }

  @Override
  public void encode(double[] values, int from, int to, long index, ByteBuffer out) {
    byte[] bytes = out.array();
    int at = out.arrayOffset() + out.position();
    long column = index % rowLength;
    for (int i = from; i < to; i++) {
      at = put(prefixes[(int) Math.min(column, prefixes.length - 1)], bytes, at);
      // JSON has no infinities, so they are strings, as in a snapshot.
      boolean quoted = json && !Double.isFinite(values[i]);
      if (quoted) {
        bytes[at++] = '"';
      }
      at = NumberText.write(values[i], bytes, at);
      if (quoted) {
        bytes[at++] = '"';
      }
      if (++column == rowLength) {
        at = put(rowEnd, bytes, at);
        column = 0;
      }
    }
    out.position(at - out.arrayOffset());
  }

  private static int put(byte[] text, byte[] bytes, int from) {
    int at = from;
    for (byte b : text) {
      bytes[at++] = b;
    }
    return at;
  }

  @Override
  public byte[] ending(long count) {
    return count % rowLength != 0 || (count == 0 && endsEmptyLine) ? rowEnd : new byte[0];
  }
}
