package dev.variate.benchmarks;

import dev.variate.api.Distribution;
import dev.variate.benchmarks.peers.CommonsDistributions;
import dev.variate.benchmarks.report.Job;
import dev.variate.benchmarks.report.MarkdownTable;
import dev.variate.benchmarks.report.Page;
import dev.variate.registry.Configuration;
import dev.variate.registry.DistributionFunction;
import dev.variate.registry.Registry;
import dev.variate.registry.Statistic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;

/** The command behind {@code accuracy.sh}. It runs from the root of the checkout. */
public final class Accuracy {
  private static final Path ROWS = Path.of("it/suite/src/test/resources/vectors/accuracy.tsv");

  /** Commons sums a Zipf distribution term by term, which beyond this takes too long to ask. */
  private static final double ZIPF_TERMS = 1e6;

  private record Case(
      String name,
      String parameters,
      String function,
      String argument,
      double expected,
      double tolerance,
      String regime) {
    static Case parse(String line) {
      String[] f = line.split("\t", -1);
      return new Case(
          f[0], f[1], f[2], f[3], Double.parseDouble(f[4]), Double.parseDouble(f[5]), f[6]);
    }

    double x() {
      return argument.isEmpty() ? 0 : Double.parseDouble(argument);
    }

    boolean accepts(double value) {
      return Double.compare(value, expected) == 0 || Math.abs(value - expected) <= tolerance;
    }
  }

  private enum Verdict {
    MET,
    MISSED,
    NOT_OFFERED
  }

  private record Outcome(Case row, double ours, Verdict commons) {
    boolean met() {
      return row.accepts(ours);
    }
  }

  private Accuracy() {}

  /** Prints the tables; {@code --update} also writes them into the manual. */
  public static void main(String[] arguments) throws IOException {
    boolean update = List.of(arguments).equals(List.of("--update"));
    if (arguments.length > 0 && !update) {
      System.err.println("usage: accuracy.sh [--update]");
      System.exit(2);
    }
    Registry registry = Registry.load();
    List<Outcome> outcomes =
        Files.readAllLines(ROWS).stream()
            .skip(1)
            .map(Case::parse)
            .map(row -> evaluate(registry, row))
            .toList();
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put("regimes", table("regime", Case::regime, outcomes));
    parts.put("functions", table("function", Case::function, outcomes));
    parts.put("misses", misses(outcomes));
    parts.values().forEach(System.out::println);
    if (update) {
      Page.update(Path.of("docs/accuracy.md"), parts);
    }
  }

  private static Outcome evaluate(Registry registry, Case row) {
    String json = "{\"name\": \"" + row.name() + "\", \"params\": " + row.parameters() + "}";
    Distribution d = registry.distribution(Configuration.fromJSON(json));
    double ours =
        row.argument().isEmpty()
            ? Statistic.named(row.function()).of(d)
            : DistributionFunction.named(row.function()).apply(d, row.x());
    return new Outcome(row, ours, commons(row, d instanceof Distribution.Discrete));
  }

  private static Verdict commons(Case row, boolean discrete) {
    double[] parameters = Job.numbers(row.parameters());
    if (row.name().equals("zipf") && parameters[0] > ZIPF_TERMS) {
      return Verdict.NOT_OFFERED;
    }
    DoubleUnaryOperator function =
        CommonsDistributions.functions(row.name(), parameters).get(row.function());
    // Commons' discrete distributions take and give only an int.
    boolean inverse = List.of("quantile", "isf", "median").contains(row.function());
    double whole = inverse ? row.expected() : row.x();
    if (function == null || (discrete && whole != (int) whole)) {
      return Verdict.NOT_OFFERED;
    }
    double value;
    try {
      value = function.applyAsDouble(row.x());
    } catch (IllegalArgumentException | IllegalStateException | ArithmeticException refused) {
      value = Double.NaN;
    }
    // Whether a moment that does not exist is NaN or infinite is a convention, not an error.
    boolean noMoment =
        row.argument().isEmpty() && !Double.isFinite(value) && !Double.isFinite(row.expected());
    return noMoment || row.accepts(value) ? Verdict.MET : Verdict.MISSED;
  }

  private static String table(String heading, Function<Case, String> key, List<Outcome> outcomes) {
    Map<String, List<Outcome>> groups = new TreeMap<>();
    outcomes.forEach(
        o -> groups.computeIfAbsent(key.apply(o.row()), k -> new ArrayList<>()).add(o));
    MarkdownTable table =
        new MarkdownTable(
            List.of(
                heading, "rows", "variate meets", "Commons offers", "and meets", "does not offer"));
    groups.forEach((name, group) -> table.add(cells(name, group)));
    table.add(cells("**all**", outcomes));
    return table.toString();
  }

  private static List<String> cells(String name, List<Outcome> group) {
    long offered = count(group, o -> o.commons() != Verdict.NOT_OFFERED);
    return List.of(
        name,
        Integer.toString(group.size()),
        share(count(group, Outcome::met), group.size()),
        Long.toString(offered),
        share(count(group, o -> o.commons() == Verdict.MET), offered),
        Long.toString(group.size() - offered));
  }

  private static long count(List<Outcome> group, Predicate<Outcome> test) {
    return group.stream().filter(test).count();
  }

  /** Rounded down, so that only a clean sheet prints as 100%. */
  private static String share(long met, long of) {
    return of == 0
        ? ""
        : String.format(Locale.ROOT, "%d (%.1f%%)", met, Math.floor(1000.0 * met / of) / 10);
  }

  private static String misses(List<Outcome> outcomes) {
    List<Outcome> missed = outcomes.stream().filter(o -> !o.met()).toList();
    if (missed.isEmpty()) {
      return "variate misses none of the " + outcomes.size() + " rows.\n";
    }
    MarkdownTable table =
        new MarkdownTable(List.of("distribution", "call", "true value", "variate"));
    for (Outcome miss : missed) {
      Case row = miss.row();
      table.add(
          List.of(
              row.name() + " " + row.parameters(),
              row.function() + "(" + row.argument() + ")",
              Double.toString(row.expected()),
              Double.toString(miss.ours())));
    }
    return table.toString();
  }
}
