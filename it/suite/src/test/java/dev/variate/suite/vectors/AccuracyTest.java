package dev.variate.suite.vectors;

import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.variate.api.Distribution;
import dev.variate.registry.Configuration;
import dev.variate.registry.DistributionFunction;
import dev.variate.registry.Family;
import dev.variate.registry.Statistic;
import dev.variate.suite.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Every function against mpmath. {@code ROWS=file} reads other rows of the same format. */
class AccuracyTest {
  @TestFactory
  Stream<DynamicTest> everyRowIsWithinItsTolerance() throws IOException {
    String other = System.getenv("ROWS");
    return rows(other == null ? Vectors.lines("accuracy.tsv") : Files.readAllLines(Path.of(other)));
  }

  @TestFactory
  Stream<DynamicTest> furtherFamilies() {
    return rows(Vectors.lines("accuracy-more.tsv"));
  }

  /**
   * Series and integrals where they change method. The values are mpmath's, by other routes:
   * Fourier inversion, Bessel functions, convergent series, limits, and the special cases that have
   * a closed cdf.
   */
  @TestFactory
  Stream<DynamicTest> limitsOfTheMethods() {
    return rows(Vectors.lines("accuracy-limits.tsv"));
  }

  @Test
  void everyDistributionHasReferenceRows() {
    Set<String> covered = new HashSet<>();
    Stream.of("accuracy.tsv", "accuracy-more.tsv", "composed.tsv")
        .flatMap(file -> Vectors.lines(file).stream().skip(1))
        .map(line -> line.substring(0, line.indexOf('\t')))
        .distinct()
        .forEach(name -> covered.add(outermost(name)));
    assertEquals(
        List.of(),
        REGISTRY.families().stream()
            .map(Family::name)
            .filter(name -> !covered.contains(name))
            .toList());
  }

  /** The family that a row tests, given its name or its expression. */
  private static String outermost(String expression) {
    Matcher call = Pattern.compile("([a-z][a-z-]*)(\\(.*\\))?").matcher(expression);
    return call.matches() ? call.group(1) : "affine";
  }

  @TestFactory
  Stream<DynamicTest> composedLawsAndOtherSpellings() {
    return rows(Vectors.lines("composed.tsv"));
  }

  private static Stream<DynamicTest> rows(List<String> lines) {
    Map<String, List<String[]>> byName =
        lines.stream()
            .skip(1)
            .map(line -> line.split("\t", -1))
            .filter(row -> Vectors.selected(row[0]))
            .collect(Collectors.groupingBy(row -> row[0], TreeMap::new, Collectors.toList()));
    return byName.entrySet().stream()
        .map(rows -> dynamicTest(rows.getKey(), () -> check(rows.getValue())));
  }

  private static void check(List<String[]> rows) {
    List<String> misses = new ArrayList<>();
    for (String[] row : rows) {
      double got = evaluate(row[0], row[1], row[2], row[3]);
      double expected = Double.parseDouble(row[4]);
      if (Double.compare(got, expected) != 0
          && !(Math.abs(got - expected) <= Double.parseDouble(row[5]))) {
        misses.add(String.join(" ", row) + " gave " + got);
      }
    }
    assertEquals(0, misses.size(), () -> "\n" + String.join("\n", misses) + "\n");
  }

  static double evaluate(String name, String params, String function, String argument) {
    String json = "{\"name\": \"" + name + "\", \"params\": " + params + "}";
    Distribution d = REGISTRY.distribution(Configuration.fromJSON(json));
    return argument.isEmpty()
        ? Statistic.named(function).of(d)
        : DistributionFunction.named(function).apply(d, Double.parseDouble(argument));
  }
}
