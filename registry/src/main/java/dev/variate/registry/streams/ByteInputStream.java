package dev.variate.registry.streams;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A filler's bytes with a limit, a chunk size and perhaps a rate. */
final class ByteInputStream extends BlockInputStream {
  private final ByteFiller filler;
  private final int chunkSize;
  private final @Nullable Throttle throttle;
  private byte[] block = new byte[0];
  private long remaining;

  ByteInputStream(ByteFiller filler, long limit, int chunkSize, @Nullable Throttle throttle) {
    this.filler = filler;
    this.remaining = limit;
    this.chunkSize = chunkSize;
    this.throttle = throttle;
  }

  @Override
  ByteBuffer nextBlock() {
    int size = (int) Math.min(ByteFiller.BLOCK, remaining);
    if (block.length != size) {
      block = new byte[size];
    }
    if (size > 0) {
      filler.fill(block);
      remaining -= size;
    }
    return ByteBuffer.wrap(block);
  }

  @Override
  int acquire(int count) throws IOException {
    int chunk = Math.min(count, chunkSize);
    return throttle == null ? chunk : throttle.acquire(chunk);
  }

  /** Writes whole chunks; under a rate, whatever is due. */
  @Override
  public long transferTo(OutputStream out) throws IOException {
    byte[] chunk = new byte[chunkSize];
    long total = 0;
    while (true) {
      int count = throttle == null ? readNBytes(chunk, 0, chunkSize) : read(chunk, 0, chunkSize);
      if (count <= 0) {
        return total;
      }
      out.write(chunk, 0, count);
      total += count;
      if (throttle != null) {
        out.flush();
      }
    }
  }
}
