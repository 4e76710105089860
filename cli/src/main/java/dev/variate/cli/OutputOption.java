package dev.variate.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command writes. */
final class OutputOption {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write this file, whole or not at all.")
  @Nullable Path file;

  boolean isPlainFile() {
    return file != null
        && !file.toString().equals("-")
        && (Files.isRegularFile(file) || !Files.exists(file));
  }
}
