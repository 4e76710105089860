package dev.variate.suite.contract;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;

/** Files that tests compare with, and that {@code -Dvariate.update=true} writes anew. */
final class Recorded {
  static final String HINT = "run the tests with -Dvariate.update=true to record it";

  private Recorded() {}

  /** The file's text; the fresh text replaces it first if that was asked for. */
  static String read(Path file, Callable<String> fresh) throws Exception {
    if (Boolean.getBoolean("variate.update")) {
      if (System.getenv("ONLY") != null) {
        throw new IOException("unset ONLY, or the other names would vanish from " + file);
      }
      String text = fresh.call();
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    }
    return Files.readString(file).replace("\r\n", "\n");
  }
}
