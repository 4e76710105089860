package dev.variate.registry.streams;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Blocks of text as characters. A read stops at the end of a block. */
final class TextReader extends Reader {
  private final TextBlocks blocks;
  private CharBuffer pending = CharBuffer.allocate(0);
  private volatile boolean closed;

  TextReader(TextBlocks blocks) {
    this.blocks = blocks;
  }

  @Override
  public int read(char[] out, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, out.length);
    if (closed) {
      throw new IOException("the stream is closed");
    }
    if (length == 0) {
      return 0;
    }
    if (!pending.hasRemaining()) {
      if (!blocks.hasNext()) {
        return -1;
      }
      pending = StandardCharsets.UTF_8.decode(blocks.next());
    }
    int count = Math.min(length, pending.remaining());
    pending.get(out, offset, count);
    if (!pending.hasRemaining()) {
      blocks.delivered();
    }
    return count;
  }

  @Override
  public void close() {
    closed = true;
  }
}
