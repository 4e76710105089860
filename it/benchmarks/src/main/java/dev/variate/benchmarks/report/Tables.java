package dev.variate.benchmarks.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The results as Markdown, by the name of their place in the performance page. */
public final class Tables {
  private final Results results;

  private Tables(Results results) {
    this.results = results;
  }

  /** Every part; those without rows are empty. */
  public static Map<String, String> of(Results results) {
    Tables tables = new Tables(results);
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put("fill", tables.fill());
    for (String section :
        List.of(
            "next",
            "avx2",
            "typed",
            "composed",
            "composed-avx2",
            "functions",
            "engines",
            "parallel",
            "cli")) {
      parts.put(section, tables.compared(section));
    }
    parts.put("scale", tables.scale());
    parts.put("losses", tables.losses());
    return parts;
  }

  /** Rounded down, so that a miss never prints as its target. */
  static String ratio(Row row) {
    int places = row.ratio() < 10 ? 2 : 0;
    return BigDecimal.valueOf(row.ratio()).setScale(places, RoundingMode.DOWN) + "x";
  }

  private String fill() {
    List<String> tables = new ArrayList<>();
    for (int jdk : results.jdks("fill")) {
      Table table =
          new Table(
              List.of(
                  "on JDK " + jdk,
                  "variate",
                  "Commons",
                  "JDK",
                  "NumPy",
                  "ratio",
                  "target",
                  "fastest peer"));
      List<Row> rows = new ArrayList<>();
      results.section("fill").stream().filter(row -> row.jdk() == jdk).forEach(rows::add);
      results.mean(jdk).ifPresent(mean -> rows.add(Job.HEADLINE.size(), mean));
      for (Row row : rows) {
        table.add(
            List.of(
                row.job(),
                time(row.time()),
                time(row.commonsTime()),
                time(row.jdkTime()),
                cell("numpy", 0, row.job(), numpy -> time(numpy.time())),
                ratio(row),
                target(row) + (row.misses() ? " **missed**" : " met"),
                row.peer()));
      }
      tables.add(table.toString());
    }
    return String.join("\n", tables);
  }

  private String compared(String section) {
    List<Integer> jdks = results.jdks(section);
    if (jdks.isEmpty()) {
      return "";
    }
    List<String> headings = new ArrayList<>(List.of("job"));
    jdks.forEach(jdk -> headings.addAll(List.of("JDK " + jdk + ": ours / peer", "ratio")));
    headings.addAll(List.of("target", jdks.size() > 1 ? "peer on JDK " + jdks.get(0) : "peer"));
    Table table = new Table(headings);
    for (Row first : firstOfEachJob(section)) {
      List<String> cells = new ArrayList<>(List.of(first.job()));
      for (int jdk : jdks) {
        cells.add(
            cell(section, jdk, first.job(), r -> time(r.time()) + " / " + time(r.peerTime())));
        cells.add(
            cell(section, jdk, first.job(), r -> ratio(r) + (r.misses() ? " **missed**" : "")));
      }
      cells.addAll(List.of(target(first), first.peer()));
      table.add(cells);
    }
    return table.toString();
  }

  private String scale() {
    List<Integer> jdks = results.jdks("scale");
    if (jdks.isEmpty()) {
      return "";
    }
    List<String> headings = new ArrayList<>(List.of("job"));
    jdks.forEach(jdk -> headings.addAll(List.of("JDK " + jdk, "allocated")));
    Table table = new Table(headings);
    for (Row first : firstOfEachJob("scale")) {
      List<String> cells = new ArrayList<>(List.of(first.job()));
      for (int jdk : jdks) {
        cells.add(cell("scale", jdk, first.job(), row -> time(row.time())));
        cells.add(cell("scale", jdk, first.job(), Row::peer));
      }
      table.add(cells);
    }
    return table.toString();
  }

  private String losses() {
    List<Row> rows = new ArrayList<>(results.all());
    results.jdks("fill").forEach(jdk -> results.mean(jdk).ifPresent(rows::add));
    long targets = rows.stream().filter(row -> !Double.isNaN(row.target())).count();
    if (targets == 0) {
      return "";
    }
    Map<String, List<String>> groups = new LinkedHashMap<>();
    for (boolean missed : new boolean[] {true, false}) {
      for (Row row : rows) {
        if (missed ? row.misses() : !row.misses() && row.ratio() < 1) {
          String kind = missed ? "**Target missed**" : "Slower, with no target missed";
          groups
              .computeIfAbsent(
                  kind + ", `" + row.section() + "` on JDK " + row.jdk(), key -> new ArrayList<>())
              .add(row.job() + " " + ratio(row) + (missed ? " for " + target(row) : ""));
        }
      }
    }
    long met = targets - rows.stream().filter(Row::misses).count();
    StringBuilder text = new StringBuilder(met + " of " + targets + " targets are met.\n");
    text.append(groups.isEmpty() ? "" : "\n");
    groups.forEach(
        (group, jobs) -> text.append("- " + group + ": " + String.join("; ", jobs) + ".\n"));
    return text.toString();
  }

  private List<Row> firstOfEachJob(String section) {
    Map<String, Row> first = new LinkedHashMap<>();
    results
        .section(section)
        .forEach(r -> first.merge(r.job(), r, (a, b) -> a.jdk() < b.jdk() ? a : b));
    return List.copyOf(first.values());
  }

  private String cell(String section, int jdk, String job, Function<Row, String> text) {
    return results.find(section, jdk, job).map(text).orElse("");
  }

  private static String target(Row row) {
    return Double.isNaN(row.target())
        ? ""
        : BigDecimal.valueOf(row.target()).stripTrailingZeros().toPlainString() + "x";
  }

  private static String time(double time) {
    return Double.isNaN(time)
        ? ""
        : BigDecimal.valueOf(time).round(new MathContext(time < 1 ? 2 : 3)).toPlainString();
  }
}
