package dev.variate.registry.streams;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Objects;

/** Bytes that are made in blocks, so that they do not depend on the sizes of the reads. */
abstract class BlockInputStream extends InputStream {
  private final byte[] single = new byte[1];
  private ByteBuffer pending = ByteBuffer.allocate(0);
  private volatile boolean closed;

  /** The next block; an empty one at the end. */
  abstract ByteBuffer nextBlock() throws IOException;

  /** Runs when the reader has the whole of the last block. */
  void delivered() {}

  /** Waits until some of these bytes may be read, and returns how many: at least one. */
  int acquire(int count) throws IOException {
    return count;
  }

  @Override
  public final int read() throws IOException {
    return read(single, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(single[0]);
  }

  @Override
  public final int read(byte[] out, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, out.length);
    if (closed) {
      throw new IOException("the stream is closed");
    }
    if (length == 0) {
      return 0;
    }
    if (!pending.hasRemaining()) {
      pending = nextBlock();
      if (!pending.hasRemaining()) {
        return -1;
      }
    }
    int count = acquire(Math.min(length, pending.remaining()));
    pending.get(out, offset, count);
    if (!pending.hasRemaining()) {
      delivered();
    }
    return count;
  }

  @Override
  public final void close() {
    closed = true;
  }
}
