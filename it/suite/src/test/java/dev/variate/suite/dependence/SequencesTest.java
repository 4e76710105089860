package dev.variate.suite.dependence;

import static dev.variate.suite.Refusals.assertRefused;
import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.variate.api.VectorDistribution;
import dev.variate.registry.Options;
import dev.variate.registry.VectorGenerator;
import dev.variate.suite.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SequencesTest {
  private static VectorGenerator open(String expression, long seed) {
    return REGISTRY.vectorGenerator(expression, Options.defaults().seed(seed));
  }

  @TestFactory
  Stream<DynamicTest> recordedPoints() {
    return Vectors.rows("quasi.jsonl").stream()
        .map(row -> dynamicTest(row.get("id").asText(), () -> check(row)));
  }

  private static void check(JsonNode row) {
    String name = row.get("sequence").asText();
    VectorGenerator points = open(name + "(" + row.get("dimension") + ", scramble=0)", 1);
    points.skip(row.get("index").asLong());
    double[] point = points.next();
    for (var coordinate : row.get("coordinates").properties()) {
      assertEquals(
          coordinate.getValue().asDouble(),
          point[Integer.parseInt(coordinate.getKey())],
          name.equals("sobol") ? 0 : 1e-15);
    }
  }

  @ParameterizedTest
  @CsvSource({"sobol, 32, 32", "sobol, 2, 512", "sobol, 1024, 1", "halton, 16, 27"})
  void scrambledPointsHaveOneInEachBox(String name, int columns, int rows) {
    double[][] points = new double[columns * rows][2];
    open(name + "(2)", 5).fillRows(points);
    assertEquals(
        points.length,
        Arrays.stream(points)
            .mapToInt(x -> rows * (int) (x[0] * columns) + (int) (x[1] * rows))
            .distinct()
            .count());
  }

  @ParameterizedTest
  @ValueSource(strings = {"sobol(3)", "halton(3)"})
  void aScrambledPointIsUniformOverSeeds(String expression) {
    VectorGenerator parent = open(expression, 1);
    double[][] firsts =
        IntStream.range(0, 1000).mapToObj(i -> parent.child(i).next()).toArray(double[][]::new);
    assertNotEquals(firsts[0][0], firsts[1][0]);
    for (int j = 0; j < 3; j++) {
      int coordinate = j;
      double[] sorted = Arrays.stream(firsts).mapToDouble(x -> x[coordinate]).sorted().toArray();
      for (int i = 0; i < sorted.length; i++) {
        assertEquals((i + 0.5) / sorted.length, sorted[i], 2.5 / Math.sqrt(sorted.length));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sobol(19)", "sobol(19, 0)", "halton(19)", "halton(19, 0)", "sobol(1)"})
  void fillsAgreeWithSkipsAndCoordinatesAcrossLargePowersOfTwo(String expression) {
    VectorDistribution.Sequence sequence =
        (VectorDistribution.Sequence) REGISTRY.vectorDistribution(expression);
    int d = sequence.dimension();
    for (long start : new long[] {0, (1L << 32) - 150, sequence.length() - 300}) {
      double[] rows = new double[300 * d];
      VectorDistribution.Points points = sequence.points(9);
      points.fill(start, rows, 0, 300);
      double[] last = new double[300];
      sequence.coordinate(9, d - 1).fill(start, last, 0, 300);
      for (int i = 0; i < 300; i++) {
        double[] point = new double[d];
        points.fill(start + i, point, 0, 1);
        assertArrayEquals(Arrays.copyOfRange(rows, i * d, (i + 1) * d), point);
        assertEquals(point[d - 1], last[i]);
      }
      assertTrue(Arrays.stream(rows).allMatch(u -> u >= 0 && u < 1));
    }
  }

  @Test
  void limitsAreRefusedAndTheLicenceShips() {
    assertRefused(() -> open("sobol(21202)", 1), "the dimension", "21201");
    assertRefused(() -> open("halton(2, scramble=2)", 1), "scramble");
    assertRefused(() -> open("sobol(2)", 1).skip(Long.MAX_VALUE), "cannot advance");
    assertNotNull(SequencesTest.class.getResource("/META-INF/LICENSE-sobol.txt"));
  }
}
