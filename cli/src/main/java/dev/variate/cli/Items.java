package dev.variate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.variate.cli.io.ByteLines;
import dev.variate.cli.io.Input;
import dev.variate.cli.io.Shell;
import dev.variate.registry.cli.CliSupport;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The things to shuffle or pick from: arguments, or the lines of a file or of standard input. */
final class Items {
  @Parameters(
      paramLabel = "ITEM",
      description = "The items; the lines of standard input if absent.")
  private List<String> words = new ArrayList<>();

  @Option(
      names = {"-f", "--file"},
      paramLabel = "FILE",
      description = "Take the lines of this file.")
  private @Nullable Path file;

  /** Other tools take a file where this takes an item, and that habit must not cost the file. */
  void checkNotMeantAsFile(Shell shell, @Nullable Path output) throws IOException {
    if (words.size() != 1 || !new File(words.get(0)).isFile()) {
      return;
    }
    String slip =
        CliSupport.quote(words.get(0)) + " is taken as an item; for its lines, write -f before it";
    if (output != null && Files.exists(output) && Files.isSameFile(output, Path.of(words.get(0)))) {
      throw new IllegalArgumentException(slip);
    }
    shell.warn(slip);
  }

  /** Lets the reader go through the items once. */
  <T> T read(Shell shell, Function<Iterator<byte[]>, T> reader) throws IOException {
    if (!words.isEmpty() && !(file == null && words.equals(List.of("-")))) {
      if (file != null) {
        throw new IllegalArgumentException("give items or --file, not both");
      }
      return reader.apply(words.stream().map(word -> word.getBytes(UTF_8)).iterator());
    }
    try (Input input = Input.open(file, shell)) {
      return reader.apply(new ByteLines(input));
    }
  }

  List<byte[]> all(Shell shell) throws IOException {
    return read(
        shell,
        items -> {
          List<byte[]> all = new ArrayList<>();
          items.forEachRemaining(all::add);
          return all;
        });
  }
}
