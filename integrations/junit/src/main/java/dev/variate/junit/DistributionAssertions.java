package dev.variate.junit;

import dev.variate.api.Distribution;
import dev.variate.tck.Conformance;
import dev.variate.tck.Result;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Assertions;

/**
 * Assertions that values could be independent draws from a distribution, by the conformance kit's
 * test of fit. Right values fail about once in 1e9, so a test may run on any seed. With n values it
 * finds an error in the cdf of about 4 / sqrt(n), and smaller ones in the tails.
 *
 * <p>Fewer than 100 values, or a distribution without a cdf, is an {@link
 * IllegalArgumentException}, since nearly anything would pass.
 */
public final class DistributionAssertions {
  private static final int DRAWS = 1 << 20;

  private DistributionAssertions() {}

  /** Asserts that the values fit. */
  public static void assertFits(Distribution expected, double[] values) {
    Result result = Conformance.fit(expected, values);
    if (result.outcome() == Result.Outcome.NOT_APPLICABLE) {
      throw new IllegalArgumentException(
          "nothing can be tested against " + expected + ": " + result.detail());
    }
    if (result.failed()) {
      Assertions.fail("the values do not fit " + expected + ": " + result.detail());
    }
  }

  /** Asserts that the values fit. */
  public static void assertFits(Distribution expected, int[] values) {
    assertFits(expected, Arrays.stream(values).asDoubleStream().toArray());
  }

  /** Asserts that the values fit. */
  public static void assertFits(Distribution expected, long[] values) {
    assertFits(expected, Arrays.stream(values).asDoubleStream().toArray());
  }

  /** Asserts that the values fit. */
  public static void assertFits(Distribution expected, Collection<? extends Number> values) {
    assertFits(expected, values.stream().mapToDouble(Number::doubleValue).toArray());
  }

  /** Asserts that 2^20 values from the source fit. A generator is such a source. */
  public static void assertFits(Distribution expected, DoubleSupplier source) {
    assertFits(expected, DoubleStream.generate(source).limit(DRAWS).toArray());
  }
}
