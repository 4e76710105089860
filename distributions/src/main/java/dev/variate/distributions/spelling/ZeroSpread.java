package dev.variate.distributions.spelling;

import dev.variate.api.LimitingCase;
import dev.variate.api.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The constant that a family shrinks to. */
public final class ZeroSpread {
  private ZeroSpread() {}

  /** This value, if the spread is zero and the value is finite. */
  public static Optional<LimitingCase> when(boolean zero, double value) {
    return zero && Double.isFinite(value)
        ? Optional.of(new LimitingCase.Constant(value))
        : Optional.empty();
  }

  /** For parameters that are a location and then a scale. */
  public static Optional<LimitingCase> ofScale(double[] values) {
    return when(values[1] == 0, values[0]);
  }

  /** This value, if the parameter at this index is 0 and each of the others lies in its range. */
  public static Optional<LimitingCase> at(
      int index, double[] values, List<Parameter> parameters, double value) {
    IntPredicate fits =
        i ->
            i == index
                ? values[i] == 0
                : values[i] >= parameters.get(i).least()
                    && values[i] <= parameters.get(i).greatest();
    return when(IntStream.range(0, values.length).allMatch(fits), value);
  }

  /** For parameters that are all points of the support. */
  public static Optional<LimitingCase> ofLimits(double[] values) {
    return when(Arrays.stream(values).allMatch(value -> value == values[0]), values[0]);
  }
}
