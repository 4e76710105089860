package dev.variate.cli.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells UTF-16 and UTF-32, which must be decoded to find their lines, from all other input, whose
 * bytes pass through.
 *
 * @param charset a wide one, or ISO-8859-1, which maps each byte to one character and back
 * @param markLength the bytes of the byte-order mark
 */
record LineEncoding(Charset charset, int markLength) {
  /** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
  private static final List<Charset> WIDE =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  /** Fewer zero-padded characters than this may be stray NUL bytes. */
  private static final int MIN_PADDED = 4;

  /**
   * Detects the encoding from the start of the input.
   *
   * @param complete whether that is all the input
   */
  static LineEncoding detect(byte[] start, boolean complete, String source) {
    if (hasMark(start, UTF_8)) {
      return new LineEncoding(ISO_8859_1, mark(UTF_8).length);
    }
    for (Charset charset : WIDE) {
      if (hasMark(start, charset)) {
        String text = decode(start, charset, complete);
        if (text == null || (lineEnds(text) == 0 && lineFeedBytes(start) > 0)) {
          throw new IllegalArgumentException(
              "%s starts with the byte-order mark of %s, but is not lines of %s; save it as UTF-8"
                  .formatted(source, charset, charset));
        }
        return new LineEncoding(charset, mark(charset).length);
      }
    }
    return unmarked(start, complete, source);
  }

  private static LineEncoding unmarked(byte[] start, boolean complete, String source) {
    Charset doubtful = null;
    for (Charset charset : WIDE) {
      String text = decode(start, charset, complete);
      if (text == null || text.isEmpty() || text.chars().anyMatch(LineEncoding::isControl)) {
        continue;
      }
      long ends = lineEnds(text);
      long padded = text.chars().filter(c -> c <= 0xff).count();
      // Most bytes 0x0A of wide text belong to its line feeds, and the rest to other characters.
      boolean hasLines = 2 * ends > lineFeedBytes(start);
      boolean startsPadded = text.charAt(0) <= 0xff;
      if (hasLines && startsPadded && padded >= MIN_PADDED) {
        return new LineEncoding(charset, 0);
      }
      if (padded == text.length() || (hasLines && ends > 1 && !isUtf8Text(start, complete))) {
        doubtful = charset;
      }
    }
    if (doubtful != null) {
      throw new IllegalArgumentException(
          "%s may be %s without a byte-order mark, or bytes with NULs; save it as UTF-8, or start it with a mark (that of UTF-8 passes all bytes through)"
              .formatted(source, doubtful));
    }
    return new LineEncoding(ISO_8859_1, 0);
  }

  /**
   * Whether the text after the last line ending is more likely lines of bytes, as {@code echo >>}
   * appends them to wide text. With a mark, that takes more than a final byte 0x0A.
   */
  boolean hidesByteLines(String rest) {
    byte[] bytes = rest.getBytes(charset);
    if (bytes.length == 0 || bytes[bytes.length - 1] != '\n') {
      return false;
    }
    // Each letter of Gurmukhi in UTF-16LE is one ASCII byte and 0x0A.
    return markLength == 0
        || (isUtf8Text(bytes, true) && rest.chars().anyMatch(c -> c >> 8 != '\n' && c > 0xff));
  }

  /** The charset in which a line is written again. */
  Charset output() {
    return charset.equals(ISO_8859_1) ? charset : UTF_8;
  }

  private static byte[] mark(Charset charset) {
    return "\ufeff".getBytes(charset);
  }

  private static boolean hasMark(byte[] start, Charset charset) {
    byte[] mark = mark(charset);
    return Arrays.equals(start, 0, Math.min(start.length, mark.length), mark, 0, mark.length);
  }

  /** The text, or null if the bytes are not valid. */
  private static @Nullable String decode(byte[] bytes, Charset charset, boolean complete) {
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean invalid = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, complete).isError();
    return invalid ? null : text.flip().toString();
  }

  private static boolean isUtf8Text(byte[] bytes, boolean complete) {
    String text = decode(bytes, UTF_8, complete);
    return text != null && text.chars().noneMatch(c -> c != 0 && isControl(c));
  }

  private static boolean isControl(int c) {
    return c < ' ' && !Character.isWhitespace(c);
  }

  private static long lineEnds(String text) {
    return text.chars().filter(c -> c == '\n' || c == '\r').count();
  }

  private static long lineFeedBytes(byte[] bytes) {
    return new String(bytes, ISO_8859_1).chars().filter(c -> c == '\n').count();
  }
}
