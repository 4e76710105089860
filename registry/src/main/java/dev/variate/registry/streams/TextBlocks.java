package dev.variate.registry.streams;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** A feed as blocks of UTF-8 text. Each block ends with the last digit of a value. */
final class TextBlocks {
  /** A long separator makes for fewer values a block, not for a huge one. */
  private static final int MAX_BYTES = 1 << 18;

  private final Feed feed;
  private final byte[] separator;
  private final double[] values;
  private final byte[] text;
  private boolean started;

  TextBlocks(Feed feed, String separator, int bufferSize) {
    this.feed = feed;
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
    return feed.remaining() > 0;
  }

  /** The next block, which is valid until the call after. */
  ByteBuffer next() {
    int count = feed.draw(values, values.length);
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
    feed.delivered();
  }
}
