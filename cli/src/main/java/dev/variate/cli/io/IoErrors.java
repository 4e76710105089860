package dev.variate.cli.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Explains a failed read or write, since the JDK's message is often just a path. */
public final class IoErrors {
  private IoErrors() {}

  /** The failure, with a message such as "cannot read s.json: no such file or folder". */
  public static IOException of(String attempt, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileSystemException e && e.getReason() != null) {
      reason = e.getReason();
    }
    return new IOException(attempt + ": " + reason, cause);
  }
}
