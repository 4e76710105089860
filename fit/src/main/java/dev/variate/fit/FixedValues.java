package dev.variate.fit;

import dev.variate.api.Parameter;
import dev.variate.registry.Family;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Matches the names of fixed values with a family's parameters. */
final class FixedValues {
  private FixedValues() {}

  /** A value for each parameter, which is NaN unless it is fixed. */
  static double[] of(Family family, Map<String, Double> fixed) {
    List<Parameter> parameters = family.parameters();
    double[] values = new double[parameters.size()];
    Arrays.fill(values, Double.NaN);
    fixed.forEach(
        (name, value) -> {
          int index = index(family, name);
          if (!Double.isNaN(values[index])) {
            throw new IllegalArgumentException(parameters.get(index).name() + " is fixed twice");
          }
          values[index] = parameters.get(index).check(value);
        });
    return values;
  }

  /** Case counts first, since hypergeometric has both N and n. */
  private static int index(Family family, String name) {
    List<Parameter> parameters = family.parameters();
    List<Predicate<Parameter>> tests =
        List.of(
            parameter -> parameter.name().equals(name),
            parameter -> parameter.aliases().contains(name),
            parameter -> parameter.name().equalsIgnoreCase(name),
            parameter -> parameter.aliases().stream().anyMatch(name::equalsIgnoreCase));
    return tests.stream()
        .flatMapToInt(
            test -> IntStream.range(0, parameters.size()).filter(i -> test.test(parameters.get(i))))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "%s has no parameter \"%s\" to fix; it has %s"
                        .formatted(
                            family.name(),
                            name,
                            String.join(
                                ", ", parameters.stream().map(FixedValues::describe).toList()))));
  }

  private static String describe(Parameter parameter) {
    return parameter.name()
        + (parameter.meaning().isEmpty() ? "" : " (" + parameter.meaning() + ")");
  }
}
