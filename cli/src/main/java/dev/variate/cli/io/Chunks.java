package dev.variate.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A command's output, chunk by chunk. Each chunk ends with a whole value. */
@FunctionalInterface
public interface Chunks {
  /** The next chunk, or null at the end. */
  @Nullable ByteBuffer next() throws IOException;

  /** The fraction that has been emitted, or NaN for output without an end. */
  default double progress() {
    return 0;
  }

  /** What must follow the last chunk, also if the output is cut short. */
  default ByteBuffer ending() {
    return ByteBuffer.allocate(0);
  }

  /** Records that the last chunk could not be written. */
  default void unread() {}

  /** Lines of text, {@code count} of them or without end if that is {@link Long#MAX_VALUE}. */
  static Chunks lines(Iterator<String> lines, long count) {
    return lines(lines, line -> line.getBytes(UTF_8), count);
  }

  /** As {@link #lines(Iterator, long)}, for lines of any bytes. */
  static <T> Chunks lines(Iterator<T> lines, Function<T, byte[]> encoder, long count) {
    return new Chunks() {
      private long emitted;

      @Override
      public @Nullable ByteBuffer next() {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        for (; text.size() < 1 << 14 && emitted < count && lines.hasNext(); emitted++) {
          text.writeBytes(encoder.apply(lines.next()));
          text.write('\n');
        }
        return text.size() == 0 ? null : ByteBuffer.wrap(text.toByteArray());
      }

      @Override
      public double progress() {
        return fraction(emitted, count);
      }
    };
  }

  /** A {@link #progress} from counts, where a total of {@link Long#MAX_VALUE} means no end. */
  static double fraction(long done, long total) {
    return total == Long.MAX_VALUE ? Double.NaN : (double) done / Math.max(1, total);
  }
}
