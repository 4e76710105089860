package dev.variate.suite.engines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.api.Engine;
import dev.variate.registry.Options;
import dev.variate.suite.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Sources of 32 bits a step or fewer must still give the samplers full, uniform words. */
class CoarseSourceTest {
  private static final int DRAWS = 400_000;

  static Stream<Arguments> sources() {
    Stream<Arguments> engines =
        Stream.of(
                "minstd",
                "minstd-shuffle",
                "park-miller",
                "compute-lcg",
                "sfc32",
                "mulberry32",
                "splitmix32",
                "xoshiro128ss",
                "alea",
                "arc4",
                "mt19937",
                "java-random",
                "L32X64MixRandom")
            .map(name -> Arguments.of(name, Engines.seeded(name, 1)));
    SplittableRandom random = new SplittableRandom(1);
    return Stream.concat(
        engines,
        Stream.of(
            Arguments.of("24-bit supplier", Engine.fromDoubles(random::nextFloat)),
            Arguments.of(
                "minstd's doubles", Engine.fromDoubles(Engines.seeded("minstd", 1)::nextDouble))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("sources")
  void everyByteOfAWordIsUniform(String name, Engine engine) {
    int[][] counts = new int[Long.BYTES][256];
    for (long word : Engines.words(engine, DRAWS / 4)) {
      for (int i = 0; i < Long.BYTES; i++) {
        counts[i][(int) (word >>> (8 * i)) & 255]++;
      }
    }
    for (int[] count : counts) {
      assertEven(count, name);
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("sources")
  void theNormalFits(String name, Engine engine) {
    double[] values = new double[DRAWS];
    Vectors.REGISTRY.generator("normal(0, 1)", Options.defaults().prng(engine)).fill(values);
    NormalDistribution normal = NormalDistribution.of(0, 1);
    double[] edges =
        IntStream.range(1, 256)
            .mapToDouble(i -> normal.inverseCumulativeProbability(i / 256.0))
            .toArray();
    int[] counts = new int[256];
    for (double value : values) {
      counts[Math.abs(Arrays.binarySearch(edges, value) + 1)]++;
    }
    assertEven(counts, name);
    double tail = 2 * DRAWS * normal.survivalProbability(3.7);
    assertEquals(
        tail,
        (double) Arrays.stream(values).filter(x -> Math.abs(x) > 3.7).count(),
        5 * Math.sqrt(tail),
        name);
  }

  private static void assertEven(int[] counts, String name) {
    double expected = Arrays.stream(counts).average().orElseThrow();
    double chiSquare =
        Arrays.stream(counts).mapToDouble(n -> (n - expected) * (n - expected) / expected).sum();
    assertTrue(
        ChiSquaredDistribution.of(counts.length - 1).survivalProbability(chiSquare) > 1e-6,
        name + ": chi-square " + chiSquare);
  }
}
