package dev.variate.suite.generators;

import static dev.variate.registry.DistributionFunction.CDF;
import static dev.variate.registry.DistributionFunction.QUANTILE;
import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.variate.api.Engine;
import dev.variate.registry.Family;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How arrays of parameters are read. {@code FastPathsTest} compares each family's values. */
class ParameterArraysTest {
  private static final Options SEEDED = Options.defaults().seed(3);
  private static final Family NORMAL = REGISTRY.family("normal");

  private static double[] positive(int length) {
    return new SplittableRandom(length).doubles(length, 0.2, 5).toArray();
  }

  private static double[] row(double[][] columns, int i) {
    return Arrays.stream(columns).mapToDouble(c -> c[c.length == 1 ? 0 : i]).toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 31, 32, 512, 513, 1100})
  void oneNumberServesThroughoutAndMissingOnesTakeDefaults(int length) {
    double[] many = positive(length);
    List<double[][]> choices =
        List.of(
            new double[][] {},
            new double[][] {many},
            new double[][] {many, {2}},
            new double[][] {{2}, many},
            new double[][] {{2}, {3}},
            new double[][] {{2}, {-3}},
            new double[][] {many, {-3}},
            new double[][] {{1e308}, many},
            new double[][] {many, many, many});
    for (String name : List.of("normal", "gamma", "categorical")) {
      Family family = REGISTRY.family(name);
      for (double[][] columns : choices) {
        Random single = new Random(1);
        Random block = new Random(1);
        double[] expected = new double[length];
        Arrays.setAll(expected, i -> family.sample(single, row(columns, i)));
        double[] out = new double[length];
        family.fill(block, out, columns);
        assertArrayEquals(expected, out);
        assertEquals(single.nextLong(), block.nextLong());
      }
    }
  }

  @Test
  void aParameterMayBeTheOutput() {
    double[] walk = positive(1500);
    walk[600] = Double.NaN;
    double[] expected = new double[walk.length];
    NORMAL.fill(new Random(1), expected, walk, new double[] {2});
    NORMAL.fill(new Random(1), walk, walk, new double[] {2});
    assertArrayEquals(expected, walk);
  }

  @Test
  void aWrongLengthIsRefusedBeforeAnythingIsDrawn() {
    Engine engine = REGISTRY.engine("splittable", SEEDED);
    int[] state = engine.state();
    double[] out = new double[3];
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class,
            () -> NORMAL.fill(engine, out, positive(3), positive(2)));
    assertEquals(
        "sigma must hold 1 number or as many as out (3), but holds 2", refusal.getMessage());
    assertArrayEquals(state, engine.state());
    assertArrayEquals(new double[3], out);
    assertThrows(
        IllegalArgumentException.class, () -> NORMAL.generator(SEEDED).fillWith(out, positive(4)));
    assertThrows(IllegalArgumentException.class, () -> NORMAL.evaluateAll(CDF, out, positive(4)));
  }

  static Stream<Generator> generators() {
    return Stream.of(
        REGISTRY.generator("normal(5, 1)", SEEDED),
        REGISTRY.generator("normal(5, 1)", SEEDED.prng("mt19937")),
        REGISTRY.generator("normal(5, 1)", SEEDED.profile("numpy-legacy")),
        REGISTRY.generator("normal(5, 1)", SEEDED.sampling("antithetic")),
        REGISTRY.generator(REGISTRY.distribution("normal").truncate(0, 3), SEEDED));
  }

  @ParameterizedTest
  @MethodSource("generators")
  void aGeneratorFillsAsItsSingleCallsDo(Generator block) {
    Generator single = block.copy();
    double[] sigma = positive(71);
    sigma[9] = 0;
    double[] few = new double[7];
    for (int round = 0; round < 2; round++) {
      for (int fills = 0; fills < 30; fills++) {
        block.fill(few);
        Arrays.stream(few).forEach(value -> assertEquals(single.next(), value));
      }
      double[] out = new double[sigma.length];
      block.fillWith(out, new double[] {1}, sigma);
      assertArrayEquals(Arrays.stream(sigma).map(s -> single.nextWith(1, s)).toArray(), out);
      assertEquals(single.toJSON(), block.toJSON());
    }
  }

  @Test
  void argumentsAndParametersBothBroadcast() {
    double[] one = {1};
    double[] three = {1, -1, 3};
    double[] two = {2};
    Family uniform = REGISTRY.family("uniform");
    assertArrayEquals(
        new double[] {0.5, 0, 1}, uniform.evaluateAll(CDF, three, new double[1], two));
    assertArrayEquals(
        new double[] {0, 2.0 / 3, Double.NaN}, uniform.evaluateAll(CDF, one, three, two));
    assertArrayEquals(new double[] {1, 0, 1}, uniform.evaluateAll(CDF, three));
    assertArrayEquals(new double[] {Double.NaN}, uniform.evaluateAll(CDF, one, two, one));
    assertArrayEquals(two, uniform.evaluateAll(QUANTILE, one, two, two));
    assertArrayEquals(new double[0], uniform.evaluateAll(CDF, one, new double[0], two));
  }
}
