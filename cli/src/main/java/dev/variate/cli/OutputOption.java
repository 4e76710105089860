package dev.variate.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command writes. */
final class OutputOption {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write this file, whole or not at all.")
  @Nullable Path file;

  /** What follows the last dot of the file's name, in lower case; empty if there is none. */
  String extension() {
    String name = file == null ? "" : String.valueOf(file.getFileName());
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }

  boolean isPlainFile() {
    return file != null
        && !file.toString().equals("-")
        && (Files.isRegularFile(file) || !Files.exists(file));
  }
}
