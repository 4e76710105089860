package dev.variate.suite.dependence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.registry.Configuration;
import dev.variate.registry.GeneratorSet;
import dev.variate.registry.Registry;
import dev.variate.suite.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The manual's example, against the closed form of Kemna and Vorst (1990). */
class AsianOptionTest {
  private static final Path SOURCE =
      Path.of("src/test/java", AsianOptionTest.class.getName().replace('.', '/') + ".java");

  private static Map<String, Double> errors(Registry registry) {
    // example
    double exact = 5.940200;
    int paths = 1024;
    int seeds = 50;
    Map<String, String> returns = new LinkedHashMap<>();
    for (int month = 1; month <= 12; month++) {
      returns.put("month" + month, "0.03 / 12 + normal(0, " + 0.2 / Math.sqrt(12) + ")");
    }
    Map<String, Double> errors = new LinkedHashMap<>();
    for (String sampling : List.of("random", "antithetic", "sobol")) {
      double squares = 0;
      for (int seed = 1; seed <= seeds; seed++) {
        Map<String, ?> model = Map.of("seed", seed, "sampling", sampling, "generators", returns);
        GeneratorSet set = registry.generatorSet(Configuration.fromMap(model));
        double price = 0;
        for (int path = 0; path < paths; path++) {
          double logGrowth = 0;
          double logAverage = 0;
          for (String month : returns.keySet()) {
            logGrowth += set.get(month).next();
            logAverage += logGrowth / 12;
          }
          price += Math.exp(-0.05) * Math.max(100 * Math.exp(logAverage) - 100, 0) / paths;
        }
        squares += (price - exact) * (price - exact);
      }
      errors.put(sampling, Math.sqrt(squares / seeds));
    }
    // example
    return errors;
  }

  /**
   * A payoff has a standard deviation of 8.26, and the mean of an antithetic pair one of 4.05
   * (NumPy).
   */
  @Test
  void eachWayHasItsErrorAndTheManualShowsThem() throws IOException {
    Map<String, Double> errors = errors(Vectors.REGISTRY);
    assertEquals(1, errors.get("random") / (8.26 / Math.sqrt(1024)), 0.4);
    assertEquals(1, errors.get("antithetic") / (4.05 / Math.sqrt(512)), 0.4);
    assertTrue(errors.get("sobol") < errors.get("random") / 5, errors.toString());

    String manual = Files.readString(Path.of("../../docs/dependence.md"));
    String example = Files.readString(SOURCE).split(" *// example\n", -1)[1];
    assertTrue(manual.contains(example.replaceAll("(?m)^ {4}", "")), "the manual's code differs");
    errors.forEach(
        (sampling, error) -> {
          String row = String.format(Locale.ROOT, "| `%s` | %.3f |", sampling, error);
          assertTrue(manual.contains(row), "the manual lacks " + row + " of " + errors);
        });
  }
}
