package dev.variate.tck;

import dev.variate.api.Distribution;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.Truncated;
import dev.variate.registry.Registry;
import java.util.List;
import java.util.stream.Stream;

/** The distributions that another is made of. */
final class Parts {
  private Parts() {}

  /** The distribution, its parts, and theirs. */
  static Stream<Distribution> all(Registry registry, Distribution d) {
    Stream<Distribution> parts =
        d instanceof Truncated truncated
            ? Stream.of(truncated.base())
            : registry.families().stream()
                .filter(family -> family.parameters().stream().anyMatch(Parts::takesParts))
                .flatMap(family -> family.provider().parametersOf(d).stream())
                .limit(1)
                .flatMap(Parts::of);
    return Stream.concat(Stream.of(d), parts.flatMap(part -> all(registry, part)));
  }

  static boolean takesParts(Parameter parameter) {
    return parameter.kind() == Parameter.Kind.DISTRIBUTION
        || parameter.kind() == Parameter.Kind.DISTRIBUTIONS;
  }

  static boolean takesVectors(Parameter parameter) {
    return parameter.kind() == Parameter.Kind.VECTOR_DISTRIBUTION;
  }

  private static Stream<Distribution> of(Parameters values) {
    return values.declared().stream()
        .filter(Parts::takesParts)
        .map(
            parameter ->
                parameter.kind() == Parameter.Kind.DISTRIBUTION
                    ? List.of(values.getDistribution(parameter.name()))
                    : values.getDistributions(parameter.name()))
        .flatMap(List::stream);
  }
}
