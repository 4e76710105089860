package dev.variate.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import dev.variate.registry.Registry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Times {@code fill} under each profile beside its library's quickest call for the same values, and
 * prints a table. Every job runs in this JVM before any is timed, so shared call sites see them
 * all.
 */
public final class ProfileFills {
  /** Large enough that the cost of one call in Python or R does not show. */
  private static final int SIZE = 32_768;

  /** Both sides take turns so often, so that a busy moment spoils neither's best time. */
  private static final int ROUNDS = 4;

  private static final List<String> EXPRESSIONS =
      List.of("uniform", "normal", "gamma(2.5, 1)", "gamma(0.3, 1)");

  private static final String PYTHON =
      """
      import timeit
      n = %d
      %s
      for call in [%s]:
          print(min(timeit.repeat(call, number=1, repeat=%d, globals=globals())) / n * 1e9)
      """;

  // R's timer has steps of a millisecond, but its clock has steps of a microsecond.
  private static final String R =
      """
      n <- %d
      for (call in expression(runif(n), rnorm(n), rgamma(n, 2.5), rgamma(n, 0.3))) {
        times <- replicate(30, { start <- unclass(Sys.time()); eval(call); unclass(Sys.time()) - start })
        cat(min(times) / n * 1e9, "\\n")
      }
      """;

  private static final List<Library> LIBRARIES =
      List.of(
          python(
              "numpy",
              "import numpy; g = numpy.random.default_rng(1); out = numpy.empty(n)",
              "'g.random(out=out)', 'g.standard_normal(out=out)', 'g.standard_gamma(2.5, out=out)', 'g.standard_gamma(0.3, out=out)'",
              30),
          python(
              "numpy-legacy",
              "import numpy; g = numpy.random.RandomState(1)",
              "'g.random_sample(n)', 'g.standard_normal(n)', 'g.standard_gamma(2.5, n)', 'g.standard_gamma(0.3, n)'",
              30),
          python(
              "python",
              "from random import random, gauss, gammavariate",
              "f'[{c} for _ in range(n)]' for c in ['random()', 'gauss()', 'gammavariate(2.5, 1)', 'gammavariate(0.3, 1)']",
              3),
          new Library("r", List.of("Rscript", "-"), R.formatted(SIZE)));

  /** The script prints the nanoseconds a value of each of the expressions, one a line. */
  private record Library(String profile, List<String> command, String script) {
    List<Double> nanos() throws IOException, InterruptedException {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      try (var in = process.getOutputStream()) {
        in.write(script.getBytes(UTF_8));
      }
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        throw new IOException(command.get(0) + " failed to time the library of " + profile);
      }
      return output.lines().map(Double::valueOf).toList();
    }
  }

  private ProfileFills() {}

  private static Library python(String profile, String setUp, String calls, int repeats) {
    return new Library(
        profile, List.of("python3", "-"), PYTHON.formatted(SIZE, setUp, calls, repeats));
  }

  /** Needs {@code python3} with NumPy, and {@code Rscript}. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Registry registry = Registry.load();
    List<Generator> jobs = new ArrayList<>();
    for (Library library : LIBRARIES) {
      Options options = Options.defaults().profile(library.profile()).seed(1);
      EXPRESSIONS.forEach(expression -> jobs.add(registry.generator(expression, options)));
    }
    for (int round = 0; round < ROUNDS; round++) {
      jobs.forEach(ProfileFills::nanos);
    }
    double[] theirs = new double[jobs.size()];
    Arrays.fill(theirs, Double.POSITIVE_INFINITY);
    double[] ours = theirs.clone();
    for (int round = 0; round < ROUNDS; round++) {
      int job = 0;
      for (Library library : LIBRARIES) {
        for (double time : library.nanos()) {
          theirs[job] = Math.min(theirs[job], time);
          ours[job] = Math.min(ours[job], nanos(jobs.get(job)));
          job++;
        }
      }
    }
    System.out.print(
        Machine.describe(Machine.jdks(List.of(Path.of(System.getProperty("java.home"))))));
    System.out.println("\n| profile | " + String.join(" | ", EXPRESSIONS) + " |");
    System.out.println("| --- ".repeat(EXPRESSIONS.size() + 1) + "|");
    for (int i = 0; i < LIBRARIES.size(); i++) {
      StringBuilder row = new StringBuilder("| `" + LIBRARIES.get(i).profile() + "` |");
      for (int j = i * EXPRESSIONS.size(); j < (i + 1) * EXPRESSIONS.size(); j++) {
        row.append(
            String.format(
                Locale.ROOT, " %.1f / %.1f = %.2f |", theirs[j], ours[j], theirs[j] / ours[j]));
      }
      System.out.println(row);
    }
  }

  /** The time of a value in the quickest of 30 fills. */
  private static double nanos(Generator generator) {
    double[] out = new double[SIZE];
    long best = Long.MAX_VALUE;
    for (int i = 0; i < 30; i++) {
      long start = System.nanoTime();
      generator.fill(out);
      best = Math.min(best, System.nanoTime() - start);
    }
    return (double) best / SIZE;
  }
}
