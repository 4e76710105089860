package dev.variate.suite.dependence;

import static dev.variate.suite.Refusals.assertRefused;
import static dev.variate.suite.Vectors.REGISTRY;
import static dev.variate.suite.dependence.Walks.draw;
import static dev.variate.suite.dependence.Walks.strataMet;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Distribution;
import dev.variate.registry.Configuration;
import dev.variate.registry.Generator;
import dev.variate.registry.Options;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WaysOfSamplingTest {
  static Stream<String> ways() {
    return Stream.of(
        "inversion",
        "antithetic",
        "sobol",
        "halton",
        "latin-hypercube(1)",
        "latin-hypercube(7)",
        "latin-hypercube(3000)",
        "latin-hypercube(100000)");
  }

  private static Options options(String sampling) {
    return Options.defaults().seed(3).sampling(sampling);
  }

  private static Generator open(String expression, String sampling) {
    return REGISTRY.generator(expression, options(sampling));
  }

  @ParameterizedTest
  @MethodSource("ways")
  void everyWalkAgrees(String sampling) throws Exception {
    Walks.assertAllAgree(open("1 + gamma(2.5, 1)", sampling));
    Walks.assertAllAgree(open("sfc64", sampling));
  }

  @ParameterizedTest
  @MethodSource("ways")
  void scenariosShareTheirUniformNumbers(String sampling) {
    double[] u = draw(open("uniform", sampling), 500);
    double[] x = draw(open("exponential(2)", sampling), 500);
    double[] coin = draw(open("binomial(1, 0.49)", sampling), 500);
    for (int i = 0; i < u.length; i++) {
      assertEquals(u[i], -Math.expm1(-2 * x[i]), 1e-12);
      assertEquals(u[i] > 0.51 ? 1 : 0, coin[i]);
    }
  }

  @ParameterizedTest
  @MethodSource("ways")
  void longSkipsAddUpAndChildrenDiffer(String sampling) {
    Generator once = open("normal", sampling);
    Generator twice = once.copy();
    assertTrue(once.skipsQuickly());
    once.skip((1L << 60) + 5);
    twice.skip((1L << 60) - 6);
    draw(twice, 11);
    assertEquals(once.next(), twice.next());
    assertEquals(once.sampling(), once.child(1).sampling());
    assertNotEquals(once.child(1).next(), once.child(2).next());
    assertEquals(
        REGISTRY.generator("normal", options(sampling).child(1)).next(), once.child(1).next());
  }

  @ParameterizedTest
  @MethodSource("ways")
  void parametersAtEachCallTakeOnePositionEach(String sampling) {
    double[] expected = draw(open("normal(5, 2)", sampling), 20);
    Generator generator = open("normal", sampling);
    for (int i = 0; i < expected.length; i++) {
      double sigma = i % 3 == 0 ? -1 : 2;
      assertEquals(sigma < 0 ? Double.NaN : expected[i], generator.nextWith(5, sigma), 1e-10);
    }
  }

  @Test
  void inversionUsesTheUniformNumbersOfTheSeed() {
    assertArrayEquals(
        draw(open("uniform", "random"), 1000), draw(open("uniform", "inversion"), 1000), 1e-15);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, -1})
  void theExtremeWordsMeetNeitherZeroNorOne(long word) {
    Options constant = Options.defaults().prng((RandomGenerator) () -> word).sampling("antithetic");
    double[] pair = draw(REGISTRY.generator("uniform", constant), 2);
    Arrays.sort(pair);
    assertArrayEquals(new double[] {0x1p-53, 1 - 0x1p-53}, pair);
    assertEquals(8.2095, Math.abs(REGISTRY.generator("normal", constant).next()), 1e-4);
  }

  @Test
  void antitheticPairsMirrorEachOther() {
    double[] u = draw(open("uniform", "antithetic"), 1000);
    double[] z = draw(open("normal", "antithetic"), 1000);
    for (int i = 0; i < u.length; i += 2) {
      assertEquals(1, u[i] + u[i + 1], 1e-15);
      assertEquals(0, z[i] + z[i + 1], 1e-14);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sobol, 1024",
    "halton, 1024",
    "latin-hypercube(10), 10",
    "latin-hypercube(1500), 1500",
    "latin-hypercube(65537), 65537"
  })
  void eachRunHasOneValueInEachStratum(String sampling, int n) {
    Generator generator = open("uniform", sampling);
    double[] first = draw(generator, n);
    double[] second = draw(generator, n);
    assertEquals(n, strataMet(first, n));
    assertEquals(n, strataMet(second, n));
    assertNotEquals(first[0], second[0]);
  }

  @Test
  void aHypercubeVisitsItsStrataInEveryOrderAlike() {
    double[] u = draw(open("uniform", "latin-hypercube(3)"), 3 * 6000);
    int[] counts = new int[9];
    IntStream.range(0, 6000)
        .forEach(i -> counts[3 * (int) (3 * u[3 * i]) + (int) (3 * u[3 * i + 1])]++);
    for (int order = 0; order < 9; order++) {
      assertEquals(order % 4 == 0 ? 0 : 1000, counts[order], 150);
    }
  }

  private record OnlySample() implements Distribution {
    @Override
    public double sample(RandomGenerator random) {
      return random.nextDouble();
    }
  }

  private record SquareRoot(boolean byCdf) implements Distribution {
    @Override
    public double sample(RandomGenerator random) {
      return Math.max(random.nextDouble(), random.nextDouble());
    }

    @Override
    public double cdf(double x) {
      return byCdf ? Math.pow(Math.max(0, Math.min(x, 1)), 2) : Double.NaN;
    }

    @Override
    public double quantile(double p) {
      return byCdf ? Distribution.super.quantile(p) : Math.sqrt(p);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aUsersDistributionNeedsOnlyACdfOrAQuantile(boolean byCdf) throws Exception {
    Generator generator = REGISTRY.generator(new SquareRoot(byCdf), options("sobol"));
    generator.skip(3);
    double[] x = draw(Walks.reserialized(generator, Generator.class), 200);
    double[] u = draw(open("uniform", "sobol"), 203);
    for (int i = 0; i < x.length; i++) {
      assertEquals(u[i + 3], x[i] * x[i], 1e-12);
    }
  }

  @Test
  void theKeyIsTheOptionInAnySpellingAndTheOptionWins() {
    Configuration file =
        Configuration.fromJSON(
            "{'name': 'normal', 'seed': 3, 'Sampling': 'Latin_Hypercube(n=1e1)'}");
    assertEquals(open("normal", "latin-hypercube(10)").toJSON(), REGISTRY.generator(file).toJSON());
    assertEquals(
        REGISTRY.generator("normal", Options.defaults().seed(3)).toJSON(),
        REGISTRY.generator(file.withOptions(options("random"))).toJSON());
  }

  @Test
  void badInputIsRefusedWithTheReason() {
    assertRefused(() -> options("sobel"), "sampling", "sobol");
    assertRefused(() -> options("sobol(3)"), "takes no parameters");
    assertRefused(() -> options("latin-hypercube"), "the number of strata");
    assertRefused(() -> options("latin-hypercube(0)"), "n must be an integer from 1");
    assertRefused(() -> options("latin-hypercube(2.5)"), "n must be an integer from 1");
    assertRefused(() -> REGISTRY.generator(new OnlySample(), options("halton")), "quantile");
    assertRefused(() -> REGISTRY.generator("normal", options("sobol").profile("numpy")), "v1");
    assertRefused(() -> REGISTRY.vectorGenerator("sphere(3)", options("sobol")), "quantile");
    assertRefused(() -> REGISTRY.engine("sfc64", options("sobol")), "not to an engine");
    assertRefused(
        () -> REGISTRY.fromJSON("{'name': 'normal', 'sampling': 'sobol', 'dimension': 21201}"),
        "21201 dimensions");
    Generator begun = open("normal", "latin-hypercube(10)");
    begun.skip(7);
    assertRefused(() -> REGISTRY.fromJSON(begun.toJSON().replace("(10)", "(5)")), "carry");
  }
}
