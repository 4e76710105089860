package dev.variate.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Rows in the order first measured. A job measured again replaces its row. */
public final class Results {
  private record Key(String section, int jdk, String job) {}

  private final Map<Key, Row> rows = new LinkedHashMap<>();

  /** The rows of a file; none if it is missing. */
  public static Results read(Path file) throws IOException {
    Results results = new Results();
    if (Files.exists(file)) {
      Files.readAllLines(file).forEach(line -> results.add(Row.parse(line)));
    }
    return results;
  }

  /** Adds or replaces a row. */
  public void add(Row row) {
    rows.put(new Key(row.section(), row.jdk(), row.job()), row);
  }

  /** Forgets a section. */
  public void remove(String section) {
    rows.keySet().removeIf(key -> key.section().equals(section));
  }

  /** Every row. */
  public List<Row> all() {
    return List.copyOf(rows.values());
  }

  /** Writes what {@link #read} reads. */
  public void write(Path file) throws IOException {
    Files.write(file, rows.values().stream().map(Row::toLine).toList());
  }

  List<Row> section(String section) {
    return rows.values().stream().filter(row -> row.section().equals(section)).toList();
  }

  List<Integer> jdks(String section) {
    return section(section).stream().map(Row::jdk).distinct().sorted().toList();
  }

  Optional<Row> find(String section, int jdk, String job) {
    return Optional.ofNullable(rows.get(new Key(section, jdk, job)));
  }

  /** The geometric mean of the headline fills, as a row, if all of them are there. */
  Optional<Row> mean(int jdk) {
    List<Row> found = new ArrayList<>();
    Job.HEADLINE.forEach(job -> find("fill", jdk, job.expression()).ifPresent(found::add));
    if (found.size() < Job.HEADLINE.size()) {
      return Optional.empty();
    }
    double ours =
        Math.exp(found.stream().mapToDouble(r -> Math.log(r.time())).sum() / found.size());
    double peers =
        Math.exp(found.stream().mapToDouble(r -> Math.log(r.peerTime())).sum() / found.size());
    String job = "geometric mean of the first ten";
    return Optional.of(
        new Row("fill", jdk, job, ours, "the fastest of each", peers, 2.5, Double.NaN, Double.NaN));
  }
}
