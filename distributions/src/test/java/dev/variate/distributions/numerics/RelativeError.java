package dev.variate.distributions.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

/** An assertion whose tolerance scales with the expected value. */
public final class RelativeError {
  private RelativeError() {}

  /** Fails unless the two differ by at most this share of the expected value. */
  public static void assertRelative(double expected, double actual, double tolerance) {
    assertEquals(expected, actual, tolerance * Math.abs(expected));
  }
}
