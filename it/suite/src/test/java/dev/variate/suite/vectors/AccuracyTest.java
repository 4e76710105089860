package dev.variate.suite.vectors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.variate.api.Distribution;
import dev.variate.registry.Configuration;
import dev.variate.registry.DistributionFunction;
import dev.variate.registry.Statistic;
import dev.variate.suite.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every function against mpmath. {@code ROWS=file} reads other rows of the same format. */
class AccuracyTest {
  @TestFactory
  Stream<DynamicTest> everyRowIsWithinItsTolerance() throws IOException {
    String other = System.getenv("ROWS");
    return rows(other == null ? Vectors.lines("accuracy.tsv") : Files.readAllLines(Path.of(other)));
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
    Distribution d = Vectors.REGISTRY.distribution(Configuration.fromJSON(json));
    return argument.isEmpty()
        ? Statistic.named(function).of(d)
        : DistributionFunction.named(function).apply(d, Double.parseDouble(argument));
  }
}
