package dev.variate.cli.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * Lines whose bytes are kept as they are; only UTF-16 and UTF-32 become UTF-8. A line ends with LF
 * or CR LF. A CR alone ends a line only in input that has no LF, as classic Mac OS wrote it.
 */
public final class ByteLines implements Iterator<byte[]> {
  private static final int BUFFER = 1 << 16;

  private final String source;
  private final LineEncoding encoding;
  private final Reader reader;
  private final char[] buffer = new char[BUFFER];
  private int position;
  private int limit;
  private boolean sawLineFeed;
  private Iterator<String> pending = Collections.emptyIterator();

  /** Reads the start of the input to find its encoding. */
  public ByteLines(Input input) throws IOException {
    source = input.name();
    byte[] start;
    try {
      start = input.stream().readNBytes(BUFFER);
    } catch (IOException e) {
      throw IoErrors.of("cannot read " + source, e);
    }
    boolean complete = start.length < BUFFER;
    encoding = LineEncoding.detect(start, complete, source);
    InputStream head = new ByteArrayInputStream(start, encoding.markLength(), start.length);
    // A terminal reports its end only once, so it must not be read again.
    InputStream in = complete ? head : new SequenceInputStream(head, input.stream());
    reader = new InputStreamReader(in, encoding.charset().newDecoder());
  }

  @Override
  public boolean hasNext() {
    try {
      if (!pending.hasNext() && limit >= 0) {
        pending = readToLineFeed();
      }
      return pending.hasNext();
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException(
          "%s starts as %s, but does not go on so; save it as UTF-8, with a byte-order mark if it holds NULs"
              .formatted(source, encoding.charset()),
          e);
    } catch (IOException e) {
      throw new UncheckedIOException(IoErrors.of("cannot read " + source, e));
    }
  }

  @Override
  public byte[] next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return pending.next().getBytes(encoding.output());
  }

  private Iterator<String> readToLineFeed() throws IOException {
    StringBuilder line = new StringBuilder();
    for (; limit >= 0; position = 0, limit = reader.read(buffer)) {
      int start = position;
      while (position < limit && buffer[position] != '\n') {
        position++;
      }
      line.append(buffer, start, position - start);
      if (position < limit) {
        position++;
        sawLineFeed = true;
        boolean crLf = !line.isEmpty() && line.charAt(line.length() - 1) == '\r';
        return List.of(line.substring(0, line.length() - (crLf ? 1 : 0))).iterator();
      }
    }
    String rest = line.toString();
    if (encoding.hidesByteLines(rest)) {
      throw new CharacterCodingException();
    }
    return sawLineFeed && !rest.isEmpty() ? List.of(rest).iterator() : rest.lines().iterator();
  }
}
