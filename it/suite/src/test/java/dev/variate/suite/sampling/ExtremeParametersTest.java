package dev.variate.suite.sampling;

import static dev.variate.suite.Vectors.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Sampler;
import java.util.Arrays;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every continuous sampler, on parameters from the least double to the greatest. */
class ExtremeParametersTest {
  private static final double[] SIZES = {
    0,
    Double.MIN_VALUE,
    1e-310,
    1e-300,
    1e-150,
    1e-17,
    1e-3,
    0.3,
    0.5,
    1,
    1.5,
    2,
    3,
    40,
    1e3,
    1e9,
    1e15,
    1e40,
    1e150,
    1e300,
    1e308,
    Double.MAX_VALUE,
    Double.POSITIVE_INFINITY
  };

  @TestFactory
  Stream<DynamicTest> valuesLieInTheSupportAndBlocksGiveTheSameBits() {
    return ServiceLoader.load(DistributionProvider.class).stream()
        .map(ServiceLoader.Provider::get)
        .filter(
            provider -> provider.getClass().getPackageName().equals("dev.variate.distributions"))
        .map(provider -> dynamicTest(provider.name(), () -> check(provider)));
  }

  private static void check(DistributionProvider provider) {
    SplittableRandom random = new SplittableRandom(1);
    int checked = 0;
    for (int trial = 0; trial < 3000 && checked < 200; trial++) {
      String expression =
          provider.parameters().stream()
              .map(p -> argument(p, random))
              .collect(Collectors.joining(", ", provider.name() + "(", ")"));
      Distribution distribution;
      try {
        distribution = REGISTRY.distribution(expression);
      } catch (IllegalArgumentException refused) {
        continue;
      }
      checked++;
      if (distribution instanceof Distribution.Discrete) {
        return;
      }
      check(distribution, random.longs(300).toArray());
    }
    assertTrue(checked >= 20, "too few parameter sets were valid: " + checked);
  }

  private static String argument(Parameter parameter, SplittableRandom random) {
    double[] values = new double[3];
    Arrays.setAll(
        values, i -> SIZES[random.nextInt(SIZES.length)] * (random.nextInt(5) == 0 ? -1 : 1));
    return parameter.isList() ? Arrays.toString(values) : Double.toString(values[0]);
  }

  private static void check(Distribution distribution, long[] words) {
    long[] edges = {0, -1, Long.MIN_VALUE, Long.MAX_VALUE, 4L << 53, (4L << 53) - 1, -1L << 53};
    System.arraycopy(edges, 0, words, 0, edges.length);
    Sampler sampler = distribution.sampler();
    double[] values = Arrays.stream(words).mapToDouble(sampler::sample).toArray();
    for (double value : values) {
      assertTrue(distribution.support().contains(value), () -> distribution + " gave " + value);
    }
    double[] block = new double[words.length];
    sampler.fill(words, block, 0, words.length);
    assertArrayEquals(values, block, distribution::toString);
  }
}
