package dev.variate.distributions.spelling;

import dev.variate.api.LimitingCase;
import java.util.Arrays;
import java.util.Optional;

/** The constant that a family shrinks to. */
public final class ZeroSpread {
  private ZeroSpread() {}

  /** This value, if the spread is zero and the value is finite. */
  public static Optional<LimitingCase> when(boolean zero, double value) {
    return zero && Double.isFinite(value)
        ? Optional.of(new LimitingCase.PointMass(value))
        : Optional.empty();
  }

  /** For parameters that are a location and then a scale. */
  public static Optional<LimitingCase> ofScale(double[] values) {
    return when(values[1] == 0, values[0]);
  }

  /** For parameters that are all points of the support. */
  public static Optional<LimitingCase> ofLimits(double[] values) {
    return when(Arrays.stream(values).allMatch(value -> value == values[0]), values[0]);
  }
}
