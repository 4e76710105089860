package dev.variate.suite.multivariate;

import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.variate.api.VectorDistribution;
import dev.variate.registry.Options;
import dev.variate.suite.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Densities, moments and probabilities of the distributions of vectors, against mpmath's. */
class JointRowsTest {
  private static final int DRAWS = 1 << 15;

  @TestFactory
  Stream<DynamicTest> everyRowHolds() {
    return Vectors.rows("joint.jsonl").stream()
        .filter(row -> Vectors.selected(row.get("expression").asText()))
        .map(row -> dynamicTest(row.get("id").asText(), () -> check(row)));
  }

  private static void check(JsonNode row) {
    String expression = row.get("expression").asText();
    String id = row.get("id").asText();
    VectorDistribution law = REGISTRY.vectorDistribution(expression);
    if (row.has("x")) {
      double expected = row.get("logpdf").asDouble();
      double tolerance =
          Double.isFinite(expected)
              ? row.get("rtol").asDouble() * Math.max(1, Math.abs(expected))
              : 0;
      assertEquals(expected, law.logPdf(numbers(row.get("x"))), tolerance, id);
    } else if (row.has("mean")) {
      double rtol = row.path("rtol").asDouble(1e-12);
      assertClose(numbers(row.get("mean")), law.mean(), rtol, id);
      double[][] covariance = law.covariance();
      for (int i = 0; i < covariance.length; i++) {
        assertClose(numbers(row.get("covariance").get(i)), covariance[i], rtol, id);
      }
    } else {
      double p = row.get("p").asDouble();
      double tolerance = 5 * Math.sqrt(p * (1 - p) / DRAWS) + (p > 0 && p < 1 ? 2.0 / DRAWS : 0);
      assertEquals(p, shareBelow(law, numbers(row.get("below"))), tolerance, id);
    }
  }

  private static void assertClose(double[] expected, double[] actual, double rtol, String id) {
    assertEquals(expected.length, actual.length, id);
    double size = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], actual[i], rtol * Math.abs(expected[i]) + 1e-15 * size, id);
    }
  }

  private static double shareBelow(VectorDistribution law, double[] limits) {
    int d = law.dimension();
    double[] rows = new double[DRAWS * d];
    REGISTRY.vectorGenerator(law, Options.defaults().seed(1)).fill(rows);
    assertTrue(Arrays.stream(rows).noneMatch(Double::isNaN));
    return IntStream.range(0, DRAWS)
            .filter(i -> IntStream.range(0, d).allMatch(k -> rows[i * d + k] <= limits[k]))
            .count()
        / (double) DRAWS;
  }

  private static double[] numbers(JsonNode list) {
    return IntStream.range(0, list.size()).mapToDouble(i -> list.get(i).asDouble()).toArray();
  }
}
