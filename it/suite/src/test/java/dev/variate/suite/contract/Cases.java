package dev.variate.suite.contract;

import static dev.variate.suite.Vectors.REGISTRY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.variate.api.Distribution;
import dev.variate.api.EngineProvider;
import dev.variate.registry.Family;
import dev.variate.suite.Vectors;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** What the suites walk: the registry's names, and each distribution's file of expressions. */
final class Cases {
  private static final double INF = Double.POSITIVE_INFINITY;

  /** Both samplers, on both kinds of distribution: wide, far out, narrow, at a pole, heavy. */
  private static final List<Cut> TRUNCATIONS =
      List.of(
          new Cut("normal(0, 1)", -1, 2),
          new Cut("normal(0, 1)", 1, INF),
          new Cut("normal(0, 1)", 60, 61),
          new Cut("normal(0, 1)", -INF, -75),
          new Cut("normal(0, 1)", 9, 9.000001),
          new Cut("normal(0, 1)", -0.1, 0.2),
          new Cut("gamma(2.5, 1)", 1, 4),
          new Cut("gamma(0.1, 1)", 0, 1e-9),
          new Cut("gamma(3, 2)", 600, INF),
          new Cut("beta(0.5, 0.5)", 0.9, 1),
          new Cut("levy(0, 1)", 1e6, INF),
          new Cut("triangular(0, 10, 3)", 2.5, 3.4),
          new Cut("poisson(3)", 1, INF),
          new Cut("poisson(3)", 500, INF),
          new Cut("binomial(1000000, 0.3)", 0, 299_000),
          new Cut("geometric(1e-9)", 3e9, INF),
          new Cut("zipf(1000000000, 1.1)", 1e5, 1e8),
          new Cut("categorical([5, 0, 1, 0, 2, 9])", 1, 4));

  record Cut(String expression, double lower, double upper) {
    Distribution distribution() {
      return REGISTRY.distribution(expression).truncate(lower, upper);
    }

    @Override
    public String toString() {
      return expression + " in [" + lower + ", " + upper + "]";
    }
  }

  private Cases() {}

  static Stream<String> engines() {
    return REGISTRY.engines().stream().map(EngineProvider::name).filter(Vectors::selected);
  }

  static Stream<String> distributions() {
    return REGISTRY.families().stream().map(Family::name).filter(Vectors::selected);
  }

  static Stream<Cut> truncations() {
    return TRUNCATIONS.stream().filter(cut -> Vectors.selected("truncations"));
  }

  /** The lines of the distribution's case file. It fails if there are none. */
  static List<String> expressions(String name) {
    return lines("cases/" + name + ".txt");
  }

  /** The lines of a test resource, without its comments. It fails if there are none. */
  static List<String> lines(String file) {
    try (InputStream in = Cases.class.getResourceAsStream("/" + file)) {
      assertNotNull(in, "the test resource " + file + " is missing");
      List<String> lines =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .map(line -> line.replaceFirst("#.*", "").strip())
              .filter(line -> !line.isEmpty())
              .toList();
      assertFalse(lines.isEmpty(), file + " has no expression");
      return lines;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
