package dev.variate.benchmarks.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** One processor's rows, in the order first measured. A job measured again replaces its row. */
public final class Results {
  /** A section has a geometric mean once it has this many jobs. */
  private record Mean(int jobs, double target) {}

  private static final Map<String, Mean> MEANS =
      Map.of("headline", new Mean(Job.HEADLINE.size(), 2.1), "draws", new Mean(21, 1.2));

  private record Key(String section, int jdk, String job) {}

  private final Map<Key, Row> rows = new LinkedHashMap<>();

  /** No rows yet. */
  public Results() {}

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

  /** The names of the sections that have rows. */
  public List<String> sections() {
    return rows.keySet().stream().map(Key::section).distinct().toList();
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

  /** The geometric mean of a section's rows, as a row, if the section has one. */
  Optional<Row> mean(String section, int jdk) {
    List<Row> found = section(section).stream().filter(row -> row.jdk() == jdk).toList();
    Mean mean = MEANS.get(section);
    if (mean == null || found.size() < mean.jobs()) {
      return Optional.empty();
    }
    String job = "Geometric mean of the " + found.size();
    return Optional.of(
        Row.of(
            section,
            jdk,
            job,
            mean(found, Row::time),
            "",
            mean(found, Row::peerTime),
            mean.target()));
  }

  boolean hasMean(String section) {
    return jdks(section).stream().anyMatch(jdk -> mean(section, jdk).isPresent());
  }

  private static double mean(List<Row> rows, ToDoubleFunction<Row> time) {
    return Math.exp(rows.stream().mapToDouble(time).map(Math::log).sum() / rows.size());
  }
}
