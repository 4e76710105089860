package dev.variate.benchmarks.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A section's results as a Markdown table: a line for each job, and two columns for each JDK. */
public final class Tables {
  private Tables() {}

  /** The table for a page of the manual. */
  static String brief(Results results, String section) {
    return table(results, section, false);
  }

  /** The table with the targets and the peers, for whoever runs the benchmark. */
  public static String full(Results results, String section) {
    return table(results, section, true);
  }

  private static String table(Results results, String section, boolean full) {
    List<Integer> jdks = results.jdks(section);
    List<String> headings = new ArrayList<>(List.of("job"));
    jdks.forEach(jdk -> headings.addAll(List.of("JDK " + jdk + ": ours / peer", "ratio")));
    headings.addAll(full ? List.of("target", "peer") : List.of());
    List<Row> rows = new ArrayList<>(results.section(section));
    jdks.forEach(jdk -> results.mean(section, jdk).ifPresent(rows::add));
    Map<String, List<Row>> byJob = new LinkedHashMap<>();
    rows.forEach(row -> byJob.computeIfAbsent(row.job(), job -> new ArrayList<>()).add(row));
    MarkdownTable table = new MarkdownTable(headings);
    for (List<Row> ofJob : byJob.values()) {
      Row first = ofJob.get(0);
      List<String> cells = new ArrayList<>(List.of(first.job()));
      for (int jdk : jdks) {
        Optional<Row> row = ofJob.stream().filter(r -> r.jdk() == jdk).findFirst();
        cells.add(row.map(Tables::times).orElse(""));
        cells.add(row.map(r -> ratios(r) + (full && r.misses() ? " missed" : "")).orElse(""));
      }
      cells.addAll(full ? List.of(rounded(first.target()), first.peer()) : List.of());
      table.add(cells);
    }
    return table.toString();
  }

  private static String times(Row row) {
    return rounded(row.time())
        + (Double.isNaN(row.peerTime()) ? "" : " / " + rounded(row.peerTime()));
  }

  private static String ratios(Row row) {
    return Double.isNaN(row.leastRatio())
        ? ratio(row.ratio())
        : "%s (%s to %s)"
            .formatted(ratio(row.ratio()), ratio(row.leastRatio()), ratio(row.greatestRatio()));
  }

  /** Rounded down, so that a loss never prints as 1. */
  private static String ratio(double ratio) {
    return Double.isFinite(ratio)
        ? BigDecimal.valueOf(ratio).setScale(ratio < 10 ? 2 : 0, RoundingMode.DOWN).toString()
        : "";
  }

  private static String rounded(double x) {
    return Double.isNaN(x)
        ? ""
        : BigDecimal.valueOf(x).round(new MathContext(x < 1 ? 2 : 3)).toPlainString();
  }
}
