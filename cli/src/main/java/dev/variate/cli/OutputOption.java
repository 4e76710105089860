package dev.variate.cli;

import dev.variate.cli.io.Chunks;
import dev.variate.cli.io.Output;
import dev.variate.cli.io.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command writes. */
final class OutputOption {
  private static final String FOREIGN_EXTENSIONS =
      "json|ndjson|ya?ml|xml|html?|xlsx?|ods|parquet|arrow|feather|npz|mat|h5|hdf5|gz|bz2|xz|zst|zip";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write this file, whole or not at all.")
  @Nullable Path file;

  /** Warns if the file's name promises a format that no command writes. */
  void warnOfExtension(Shell shell, String written, String advice) {
    if (extension().matches(FOREIGN_EXTENSIONS)) {
      shell.warn(
          "%s will hold %s, not %s%s"
              .formatted(file, written, extension().toUpperCase(Locale.ROOT), advice));
    }
  }

  /** Writes lines of text to the file or to standard output. */
  void writeLines(Shell shell, Chunks lines) throws IOException {
    warnOfExtension(shell, "plain lines", "");
    Output.run(shell, file, lines);
  }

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
