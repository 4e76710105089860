package dev.variate.tck;

import static java.util.stream.Collectors.joining;

import dev.variate.api.Distribution;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.api.VectorDistribution;
import dev.variate.registry.Registry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Ordinary parameters for a distribution, found from its rules by trial. */
final class Examples {
  private static final int MAX_TRIALS = 20_000;

  private Examples() {}

  /** Up to three valid sets: the defaults, and the first trials from either end that pass. */
  static List<Parameters> of(Registry registry, Factory provider) {
    List<Parameter> declared = provider.parameters();
    List<List<Object>> choices = new ArrayList<>();
    List<List<Object>> reversed = new ArrayList<>();
    for (int i = 0; i < declared.size(); i++) {
      choices.add(choices(registry, declared.get(i), i, declared.size()));
      reversed.add(new ArrayList<>(choices.get(i)));
      Collections.reverse(reversed.get(i));
    }
    List<Parameters> found = new ArrayList<>();
    Stream.of(valid(provider, List.of()), first(provider, choices), first(provider, reversed))
        .flatMap(stream -> stream)
        .forEach(
            values -> {
              if (found.stream().noneMatch(seen -> seen.toString().equals(values.toString()))) {
                found.add(values);
              }
            });
    return found;
  }

  /** The values in order, as {@link Parameters#of} takes them. */
  static List<Object> values(Parameters given) {
    List<Object> values = new ArrayList<>();
    for (Parameter parameter : given.declared()) {
      String name = parameter.name();
      values.add(
          switch (parameter.kind()) {
            case NUMBER -> given.get(name);
            case LIST -> given.getList(name);
            case MATRIX -> given.getMatrix(name);
            case DISTRIBUTION -> given.getDistribution(name);
            case DISTRIBUTIONS -> given.getDistributions(name);
            case VECTOR_DISTRIBUTION -> given.getVectorDistribution(name);
          });
    }
    return values;
  }

  /** The expression that makes the provider's distribution with these values. */
  static String expression(Registry registry, Factory provider, Parameters values) {
    return provider.parameters().stream()
            .anyMatch(p -> Parts.takesParts(p) || Parts.takesVectors(p))
        ? values(values).stream()
            .map(value -> text(registry, value))
            .collect(joining(", ", provider.name() + "(", ")"))
        : provider.name() + values;
  }

  private static String text(Registry registry, Object value) {
    if (value instanceof Distribution part) {
      return registry.expression(part);
    } else if (value instanceof VectorDistribution part) {
      return registry.vectorExpression(part);
    } else if (value instanceof List<?> parts) {
      return parts.stream().map(part -> text(registry, part)).collect(joining(", ", "[", "]"));
    } else if (value instanceof double[][] rows) {
      return Arrays.deepToString(rows);
    }
    return value instanceof double[] list
        ? Arrays.toString(list)
        : value.toString().replaceFirst("\\.0$", "");
  }

  private static List<Object> choices(
      Registry registry, Parameter parameter, int position, int count) {
    if (Parts.takesVectors(parameter)) {
      return List.of(
          registry.vectorDistribution("variate:frank-copula(3)"),
          registry.vectorDistribution("variate:dirichlet([2, 3, 4])"));
    } else if (!Parts.takesParts(parameter)) {
      return numbers(parameter, position, count);
    }
    Distribution positive = registry.distribution("gamma", 2.5, 1);
    Distribution share = registry.distribution("beta", 2, 3);
    Distribution integers = registry.distribution("poisson", 3);
    return parameter.kind() == Parameter.Kind.DISTRIBUTION
        ? List.of(positive, share, integers)
        : List.of(List.of(positive, share), List.of(positive), List.of(positive, share, integers));
  }

  /** Values that rise with the position and values that fall, since conditions are often orders. */
  private static List<Object> numbers(Parameter parameter, int position, int count) {
    DoubleStream plain =
        parameter.isWhole()
            ? DoubleStream.of(3 + 4 * position, 1000, 1, 40.0 * (count - position))
            : DoubleStream.of(1.5 + position, 0.3, -1, 1000, 7.5 * (count - position), 0.7);
    double middle = parameter.least() / 2 + parameter.greatest() / 2;
    double[] allowed =
        plain.filter(x -> x >= parameter.least() && x <= parameter.greatest()).toArray();
    if (allowed.length == 0) {
      double near = Math.min(Math.max(0, parameter.least() + 3), parameter.greatest() - 3);
      double inside = parameter.greatest() - parameter.least() > 10 ? near : middle;
      allowed = new double[] {parameter.isWhole() ? Math.floor(inside) : inside};
    }
    if (parameter.isList()) {
      double[] pair = {allowed[0], allowed[allowed.length - 1]};
      double[] rising = {0.5, 1.5, 4};
      return List.of(pair, new double[] {0.25, 0.75}, rising, new double[] {0.5, 0.125, 0.375});
    } else if (parameter.kind() == Parameter.Kind.MATRIX) {
      // A covariance, a correlation, and the rows of a transition matrix.
      return List.of(
          new double[][] {{2, 1}, {1, 3}},
          new double[][] {{1, 0.5}, {0.5, 1}},
          new double[][] {{allowed[0], allowed[0]}, {allowed[0], allowed[0]}},
          new double[][] {{0.25, 0.75}, {0.5, 0.5}});
    }
    return DoubleStream.of(allowed).<Object>mapToObj(x -> x).toList();
  }

  private static Stream<Parameters> first(Factory provider, List<List<Object>> choices) {
    long trials = 1;
    for (List<Object> each : choices) {
      trials = Math.min(trials * each.size(), MAX_TRIALS);
    }
    return Stream.iterate(0, trial -> trial + 1)
        .limit(trials)
        .flatMap(trial -> valid(provider, pick(choices, trial)))
        .limit(1);
  }

  private static List<Object> pick(List<List<Object>> choices, int trial) {
    List<Object> values = new ArrayList<>();
    for (List<Object> each : choices) {
      values.add(each.get(trial % each.size()));
      trial /= each.size();
    }
    return values;
  }

  private static Stream<Parameters> valid(Factory provider, List<Object> values) {
    try {
      Parameters parameters = Parameters.of(provider.parameters(), values);
      provider.create(parameters);
      return Stream.of(parameters);
    } catch (RuntimeException refused) {
      // The rule for bad parameters judges how they are refused.
      return Stream.empty();
    }
  }
}
