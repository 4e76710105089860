package dev.variate.registry.syntax;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** A file's bytes as text: UTF-8, or UTF-16 or UTF-32 where a mark or the zero bytes say so. */
public final class TextDecoder {
  private TextDecoder() {}

  /** Decodes the bytes. A code page is refused, not guessed: a wrong guess would change a seed. */
  public static String decode(byte[] bytes, String source) {
    Charset charset = charset(bytes);
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer piece = CharBuffer.allocate(8192);
    while (in.hasRemaining()) {
      if (decoder.decode(in, piece.clear(), true).isError()) {
        int line = lineAtEnd(new String(bytes, 0, in.position(), charset));
        throw new Place(source, line)
            .error("the bytes are not valid " + charset + " text; save the file as UTF-8");
      }
    }
    return new String(bytes, charset);
  }

  /** The number of the line in which this text ends. */
  static int lineAtEnd(String text) {
    return (int) (text + ".").lines().count();
  }

  /** The encoding that the first four bytes point to. */
  public static Charset charset(byte[] bytes) {
    if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (bytes.length >= 2
        && (bytes[0] == 0 || (bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff))) {
      return StandardCharsets.UTF_16BE;
    }
    if (bytes.length >= 2
        && (bytes[1] == 0 || (bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe))) {
      return StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }
}
