package dev.variate.suite.contract;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Rows of tab-separated cells, each under the key in its first cell. Rows are only ever added. */
final class GoldenFile {
  private final Path path;
  private final boolean update;
  private final Map<String, List<String>> rows = new LinkedHashMap<>();

  GoldenFile(Path path, boolean update) throws IOException {
    this.path = path;
    this.update = update;
    for (String line : Files.exists(path) ? Files.readAllLines(path) : List.<String>of()) {
      List<String> cells = List.of(line.split("\t", -1));
      List<String> rest = cells.subList(1, cells.size());
      if (!rows.computeIfAbsent(cells.get(0), key -> rest).equals(rest)) {
        throw new IOException(path + " has two different rows for " + cells.get(0));
      }
    }
  }

  static GoldenFile named(String name) throws IOException {
    return new GoldenFile(
        Path.of("src/test/resources/golden", name + ".tsv"), Boolean.getBoolean("variate.update"));
  }

  List<String> keys() {
    return List.copyOf(rows.keySet());
  }

  /** The stored cells after the key. An update appends the fresh ones if the key has no row. */
  synchronized List<String> row(String key, Supplier<List<String>> fresh) throws IOException {
    if (!rows.containsKey(key)) {
      if (!update) {
        throw new AssertionError(key + " has no golden row; " + Recorded.HINT);
      }
      List<String> cells = fresh.get();
      Files.writeString(path, key + "\t" + String.join("\t", cells) + "\n", CREATE, APPEND);
      rows.put(key, cells);
    }
    return rows.get(key);
  }
}
