package dev.variate.registry.streams;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** A stream's values as blocks of UTF-8 text. Each block ends with the last digit of a value. */
final class TextBlocks {
  /** Bounds a block's size: with a long separator, it holds fewer values. */
  private static final int MAX_BYTES = 1 << 18;

  private final ValueSupply supply;
  private final byte[] separator;
  private final double[] values;
  private final byte[] text;
  private boolean started;

  TextBlocks(ValueSupply supply, String separator, int bufferSize) {
    this.supply = supply;
    this.separator = separator.getBytes(StandardCharsets.UTF_8);
    int width = this.separator.length + NumberText.MAX_LENGTH;
    this.values = new double[Math.max(1, Math.min(bufferSize, MAX_BYTES / width))];
    this.text = new byte[values.length * width];
  }

  static void checkEncodable(String text, Charset charset) {
    if (!charset.canEncode() || !charset.newEncoder().canEncode(text)) {
      throw new IllegalArgumentException(
          "charset " + charset + " must be able to encode \"" + text + "\", but is not");
    }
  }

  boolean hasNext() {
    return supply.remaining() > 0;
  }

  /** The next block, which is valid until the call after. */
  ByteBuffer next() {
    int count = supply.draw(values, values.length);
    int at = 0;
    for (int i = 0; i < count; i++) {
      if (started) {
        for (byte part : separator) {
          text[at++] = part;
        }
      }
      started = true;
      at = NumberText.write(values[i], text, at);
    }
    return ByteBuffer.wrap(text, 0, at);
  }

  /** Says that the reader has the whole of the last block. */
  void delivered() {
    supply.delivered();
  }
}
