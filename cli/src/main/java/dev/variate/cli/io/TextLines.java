package dev.variate.cli.io;

import dev.variate.registry.cli.CliSupport;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Lines of text that cannot hold a NUL, such as numbers, in any Unicode encoding. Each is available
 * as soon as it has arrived.
 */
public final class TextLines implements Iterator<String> {
  private static final int MARK_LENGTH = 4;

  private final BufferedReader reader;
  private final String source;
  private @Nullable String pending;
  private long number;

  /** Waits for the first bytes, which show the encoding. */
  public TextLines(Input input) throws IOException {
    BufferedInputStream buffered = new BufferedInputStream(input.stream());
    buffered.mark(MARK_LENGTH);
    // One read only, which on a terminal is one line, however short.
    byte[] start = new byte[MARK_LENGTH];
    int length = Math.max(0, buffered.read(start));
    buffered.reset();
    Charset charset = CliSupport.charset(Arrays.copyOf(start, length));
    this.reader = new BufferedReader(new InputStreamReader(buffered, charset.newDecoder()));
    this.source = input.name();
  }

  @Override
  public boolean hasNext() {
    try {
      if (pending == null) {
        pending = reader.readLine();
      }
      return pending != null;
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException(
          source + " is not valid Unicode text; save it as UTF-8", e);
    } catch (IOException e) {
      throw new UncheckedIOException(IoErrors.of("cannot read " + source, e));
    }
  }

  @Override
  public String next() {
    String line = hasNext() ? pending : null;
    if (line == null) {
      throw new NoSuchElementException();
    }
    pending = null;
    return number++ == 0 && line.startsWith("\ufeff") ? line.substring(1) : line;
  }

  /** Whether a line can be had without waiting for the writer. */
  public boolean isReady() throws IOException {
    return pending != null || reader.ready();
  }

  /** Where the last line stands, for a message. */
  public String place() {
    return source + ", line " + number;
  }
}
