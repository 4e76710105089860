package dev.variate.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An open file or standard input, with its name for messages. */
public record Input(InputStream stream, String name) implements AutoCloseable {
  /** Opens the file, or standard input for null and {@code -}. */
  public static Input open(@Nullable Path file, Shell shell) throws IOException {
    if (file == null || file.toString().equals("-")) {
      return new Input(shell.in(), "standard input");
    }
    try {
      return new Input(Files.newInputStream(file), file.toString());
    } catch (IOException e) {
      throw IoErrors.of("cannot read " + file, e);
    }
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
