package dev.variate.junit;

import static dev.variate.junit.DistributionAssertions.assertFits;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.variate.distributions.DiscreteUniform;
import dev.variate.distributions.Normal;
import dev.variate.distributions.Uniform;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.opentest4j.AssertionFailedError;

/** The values come from the JDK, not from the library. */
class DistributionAssertionsTest {
  private static final DiscreteUniform DIE = new DiscreteUniform(1, 6);

  private final Random random = new Random(1);

  private static void assertFails(Executable assertion, String mention) {
    String message = assertThrows(AssertionFailedError.class, assertion).getMessage();
    assertTrue(message.contains(mention), message);
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 999, 2500, 100_000})
  void rightValuesPassAndTheStatedErrorFails(int count) {
    Normal normal = new Normal(0, 1);
    double[] values = DoubleStream.generate(random::nextGaussian).limit(count).toArray();
    assertFits(normal, values);
    // This shift moves the cdf by at most 5 / sqrt(n): the stated error, and room for chance.
    Normal shifted = new Normal(2 * normal.quantile(0.5 + 2.5 / Math.sqrt(count)), 1);
    assertFails(() -> assertFits(shifted, values), "values lie");
  }

  @Test
  void integersComeInAnyContainer() {
    assertFits(DIE, random.ints(5000, 1, 7).toArray());
    assertFits(DIE, random.longs(5000, 1, 7).toArray());
    assertFits(DIE, random.ints(5000, 1, 7).boxed().toList());
    assertFails(() -> assertFits(DIE, random.ints(5000, 1, 6).toArray()), "do not fit");
    assertFails(() -> assertFits(DIE, random.longs(5000, 2, 7).toArray()), "do not fit");
    assertFails(() -> assertFits(DIE, random.ints(5000, 1, 6).boxed().toList()), "do not fit");
    assertFails(() -> assertFits(DIE, () -> 1 + random.nextInt(32) % 6), "do not fit");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, 0, 7, 2.5})
  void oneImpossibleValueFails(double wild) {
    double[] values = random.ints(5000, 1, 7).asDoubleStream().toArray();
    values[17] = wild;
    assertFails(() -> assertFits(DIE, values), "value 17 is " + wild);
  }

  @Test
  void anAssertionThatCouldNotFailIsRefused() {
    double[] few = random.doubles(99).toArray();
    assertThrows(IllegalArgumentException.class, () -> assertFits(new Uniform(0, 1), few));
    double[] many = random.doubles(1000).toArray();
    assertThrows(IllegalArgumentException.class, () -> assertFits(r -> r.nextDouble(), many));
  }
}
