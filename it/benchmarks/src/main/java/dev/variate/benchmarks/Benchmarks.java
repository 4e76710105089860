package dev.variate.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.variate.benchmarks.Machine.Jdk;
import dev.variate.benchmarks.report.Chart;
import dev.variate.benchmarks.report.Figures;
import dev.variate.benchmarks.report.Job;
import dev.variate.benchmarks.report.Results;
import dev.variate.benchmarks.report.Row;
import dev.variate.benchmarks.report.StoredResults;
import dev.variate.benchmarks.report.Tables;
import dev.variate.benchmarks.timing.Section;
import dev.variate.benchmarks.timing.Worker;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The command behind {@code benchmark.sh}. It runs from the root of the checkout. */
public final class Benchmarks {
  private static final List<String> SECTIONS =
      Stream.concat(Stream.of(Section.values()).map(Section::label), Stream.of("numpy")).toList();

  private static final Path STORED = Path.of("it/benchmarks/results.tsv");
  private static final String USAGE =
      "usage: benchmark.sh [--update] [--only REGEX] [--jdk HOME]... [SECTION]...\nsections: "
          + String.join(" ", SECTIONS);

  private final List<String> sections = new ArrayList<>();
  private final List<Path> homes = new ArrayList<>();
  private final List<Path> imports = new ArrayList<>();
  private final Results results = new Results();
  private Pattern filter = Pattern.compile("");
  private boolean update;
  private boolean failed;

  private Benchmarks() {}

  /** Exits with 2 for bad usage and 1 if a measurement broke. A missed target is only reported. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (List.of(arguments).contains("--help")) {
      System.out.println(USAGE);
      return;
    }
    Benchmarks command = new Benchmarks();
    try {
      command.parse(List.of(arguments).iterator());
      command.run();
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage() + "\n" + USAGE);
      System.exit(2);
    }
    System.exit(command.failed ? 1 : 0);
  }

  private void parse(Iterator<String> arguments) {
    while (arguments.hasNext()) {
      String argument = arguments.next();
      switch (argument) {
        case "--update" -> update = true;
        case "--only" -> filter = Pattern.compile(value(argument, arguments));
        case "--jdk" -> homes.add(Path.of(value(argument, arguments)));
        // Rows measured by another script.
        case "--rows" -> imports.add(Path.of(value(argument, arguments)));
        default -> {
          if (!SECTIONS.contains(argument)) {
            throw new IllegalArgumentException("unknown section or flag: " + argument);
          }
          sections.add(argument);
        }
      }
    }
    if (sections.isEmpty() && imports.isEmpty()) {
      sections.addAll(SECTIONS);
    }
  }

  private static String value(String flag, Iterator<String> arguments) {
    if (!arguments.hasNext()) {
      throw new IllegalArgumentException(flag + " needs a value");
    }
    return arguments.next();
  }

  private void run() throws IOException, InterruptedException {
    List<Jdk> jdks = Machine.jdks(homes);
    for (Path file : imports) {
      Files.readAllLines(file).forEach(line -> results.add(Row.parse(line)));
    }
    for (Section section : Section.values()) {
      boolean applies = section.jvm() != Section.Jvm.AVX2 || Machine.hasAvx512();
      if (applies && sections.contains(section.label())) {
        for (Jdk jdk : jdks) {
          measure(section, jdk);
        }
      }
    }
    if (sections.contains("numpy")) {
      numpy();
    }
    if (results.all().isEmpty() && imports.isEmpty() && !failed) {
      throw new IllegalArgumentException("nothing was measured; does a job match --only?");
    }
    System.out.print("\n" + Machine.describe(jdks));
    for (String section : results.sections()) {
      System.out.print("\n## " + section + "\n\n" + Tables.full(results, section));
    }
    if (update) {
      publish();
    }
  }

  private void measure(Section section, Jdk jdk) throws IOException, InterruptedException {
    List<String> patterns =
        section.separateJobs().isEmpty()
            ? List.of(filter.pattern())
            : section.separateJobs().stream()
                .filter(filter.asPredicate())
                .map(job -> "^" + Pattern.quote(job) + "$")
                .toList();
    Map<String, List<Row>> byJob = new LinkedHashMap<>();
    Map<String, String> peers = new HashMap<>();
    // One job's forks lie apart in time, so that a disturbance shows in the spread.
    for (int fork = 0; fork < section.forks(); fork++) {
      for (String pattern : patterns) {
        for (Row row : collect(worker(section, jdk, pattern, peers.getOrDefault(pattern, "")))) {
          if (section == Section.HEADLINE) {
            peers.put(pattern, row.peer());
          }
          byJob.computeIfAbsent(row.section() + row.job(), job -> new ArrayList<>()).add(row);
        }
      }
    }
    byJob.values().forEach(forks -> results.add(Row.median(forks)));
  }

  private static List<String> worker(Section section, Jdk jdk, String pattern, String peer) {
    List<String> command = new ArrayList<>(List.of(jdk.java()));
    command.addAll(section.jvm().flags());
    command.add("-D" + Worker.KNOWN_PEER + "=" + peer);
    if (jdk.version().feature() >= 23) {
      // Only silences a warning about JMH's own use of Unsafe.
      command.add("--sun-misc-unsafe-memory-access=allow");
    }
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Worker.class.getName()));
    command.addAll(List.of(section.name(), pattern));
    return command;
  }

  private void numpy() throws InterruptedException {
    List<String> command = new ArrayList<>(List.of("python3", "it/benchmarks/numpy_times.py"));
    Job.ALL.stream().map(Job::expression).filter(filter.asPredicate()).forEach(command::add);
    try {
      collect(command).forEach(results::add);
    } catch (IOException e) {
      System.err.println("NumPy is left out: " + e.getMessage());
    }
  }

  private List<Row> collect(List<String> command) throws IOException, InterruptedException {
    List<Row> rows = new ArrayList<>();
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.contains("\t")) {
          rows.add(Row.parse(line));
        }
        System.err.println(line.replace("\tNaN", "").replace("\t", "  "));
      }
    }
    if (process.waitFor() != 0) {
      failed = true;
      System.err.println("a measurement failed, so rows are missing: " + command.get(0));
    }
    return rows;
  }

  private void publish() throws IOException {
    StoredResults stored = new StoredResults(STORED);
    Results recorded = stored.of(Machine.processor());
    if (filter.pattern().isEmpty() && homes.isEmpty() && !failed) {
      // A whole section replaces the old one, so that no row outlives its job or its JDK.
      results.sections().forEach(recorded::remove);
    }
    results.all().forEach(recorded::add);
    stored.write();
    Figures.update(Path.of("README.md"), stored);
    try (DirectoryStream<Path> pages = Files.newDirectoryStream(Path.of("docs"), "*.md")) {
      for (Path page : pages) {
        Figures.update(page, stored);
      }
    }
    Files.writeString(Path.of("docs/speed.svg"), Chart.of(stored));
  }
}
