package dev.variate.cli.io;

import dev.variate.registry.cli.CliSupport;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The lines of a file or of standard input, read as they are needed, in any Unicode encoding. */
public final class Lines implements Iterator<String>, AutoCloseable {
  private static final int MARK_LENGTH = 4;

  private final BufferedReader reader;
  private final String source;
  private @Nullable String pending;
  private long number;

  private Lines(InputStream in, String source) throws IOException {
    BufferedInputStream buffered = new BufferedInputStream(in);
    buffered.mark(MARK_LENGTH);
    // One read only, which on a terminal is one line, however short.
    byte[] start = new byte[MARK_LENGTH];
    int length = Math.max(0, buffered.read(start));
    buffered.reset();
    Charset charset = CliSupport.charset(Arrays.copyOf(start, length));
    this.reader = new BufferedReader(new InputStreamReader(buffered, charset.newDecoder()));
    this.source = source;
  }

  /** Opens the file, or standard input for null and {@code -}. */
  public static Lines open(@Nullable Path file, Shell shell) throws IOException {
    if (file == null || file.toString().equals("-")) {
      return new Lines(shell.in(), "standard input");
    }
    try {
      return new Lines(Files.newInputStream(file), file.toString());
    } catch (IOException e) {
      throw IoErrors.of("cannot read " + file, e);
    }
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

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
