package dev.variate.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.variate.api.EngineProvider;
import dev.variate.benchmarks.Machine.Jdk;
import dev.variate.benchmarks.report.Chart;
import dev.variate.benchmarks.report.Job;
import dev.variate.benchmarks.report.Page;
import dev.variate.benchmarks.report.Results;
import dev.variate.benchmarks.report.Row;
import dev.variate.benchmarks.report.Tables;
import dev.variate.benchmarks.timing.Engines;
import dev.variate.benchmarks.timing.Worker;
import dev.variate.registry.Registry;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The command behind {@code benchmark.sh}. It runs from the root of the checkout. */
public final class Benchmarks {
  private static final List<String> SECTIONS =
      List.of(
          "fill",
          "next",
          "parallel",
          "scale",
          "typed",
          "composed",
          "functions",
          "avx2",
          "engines",
          "numpy");
  private static final List<String> APART =
      List.of("scale", "functions", "avx2", "engines", "numpy");

  /** For jobs that allocate. A growing heap would charge them for the system's page faults. */
  private static final List<String> STEADY_HEAP =
      List.of("-Xms64m", "-Xmx64m", "-XX:+AlwaysPreTouch");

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
      Results.read(file).all().forEach(results::add);
    }
    for (Jdk jdk : jdks) {
      measure(jdk);
    }
    if (sections.contains("numpy")) {
      numpy();
    }
    if (results.all().isEmpty() && imports.isEmpty() && !failed) {
      throw new IllegalArgumentException("nothing was measured; does a job match --only?");
    }
    System.out.print("\n" + Machine.describe(jdks));
    Tables.of(results)
        .forEach(
            (name, text) -> System.out.print(text.isEmpty() ? "" : "\n## " + name + "\n\n" + text));
    if (update) {
      publish(jdks);
    }
  }

  private void measure(Jdk jdk) throws IOException, InterruptedException {
    List<String> together =
        SECTIONS.stream().filter(name -> sections.contains(name) && !APART.contains(name)).toList();
    if (!together.isEmpty()) {
      work(jdk, List.of(), together);
    }
    List<String> allocating = Stream.of("scale", "functions").filter(sections::contains).toList();
    if (!allocating.isEmpty()) {
      work(jdk, STEADY_HEAP, allocating);
    }
    if (sections.contains("avx2") && Machine.isX86()) {
      work(jdk, List.of("-XX:UseAVX=2"), List.of("avx2"));
    }
    if (sections.contains("composed") && Machine.isX86()) {
      work(jdk, List.of("-XX:UseAVX=2"), List.of("composed-avx2"));
    }
    if (sections.contains("engines")) {
      List<String> rest = new ArrayList<>(List.of("engines"));
      for (EngineProvider engine : Registry.load().engines()) {
        String name = engine.name();
        if (engine.isSeedable() && filter.matcher(name).find()) {
          if (Engines.SHARED.contains(name)) {
            work(jdk, STEADY_HEAP, List.of("engines", name));
          } else {
            rest.add(name);
          }
        }
      }
      if (rest.size() > 1) {
        work(jdk, STEADY_HEAP, rest);
      }
    }
  }

  private void work(Jdk jdk, List<String> flags, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(jdk.java()));
    command.addAll(flags);
    if (jdk.version().feature() >= 23) {
      // Only silences a warning about JMH's own use of Unsafe.
      command.add("--sun-misc-unsafe-memory-access=allow");
    }
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Worker.class.getName()));
    command.add(filter.pattern());
    command.addAll(arguments);
    collect(command);
  }

  private void numpy() throws InterruptedException {
    List<String> command = new ArrayList<>(List.of("python3", "it/benchmarks/numpy_times.py"));
    Job.ALL.stream().map(Job::expression).filter(filter.asPredicate()).forEach(command::add);
    try {
      collect(command);
    } catch (IOException e) {
      System.err.println("NumPy is left out: " + e.getMessage());
    }
  }

  private void collect(List<String> command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.contains("\t")) {
          results.add(Row.parse(line));
        }
        System.err.println(line.replace("\tNaN", "").replace("\t", "  "));
      }
    }
    if (process.waitFor() != 0) {
      failed = true;
      System.err.println("a measurement failed, so rows are missing: " + command.get(0));
    }
  }

  private void publish(List<Jdk> jdks) throws IOException {
    Results merged = Results.read(STORED);
    if (filter.pattern().isEmpty() && homes.isEmpty() && !failed) {
      // A whole section replaces the old one, so that no row outlives its job or its JDK.
      results.all().stream().map(Row::section).distinct().forEach(merged::remove);
    }
    results.all().forEach(merged::add);
    merged.write(STORED);
    Map<String, String> parts = Tables.of(merged);
    if (sections.contains("fill") && homes.isEmpty()) {
      parts.put("machine", Machine.describe(jdks));
    }
    Page.update(Path.of("docs/performance.md"), parts);
    Files.writeString(Path.of("docs/speed.svg"), Chart.of(merged));
  }
}
