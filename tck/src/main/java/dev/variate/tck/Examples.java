package dev.variate.tck;

import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Ordinary parameters for a distribution, found from its rules by trial. */
final class Examples {
  private static final int MAX_TRIALS = 20_000;

  private Examples() {}

  /** Up to three valid sets: the defaults, and the first trials from either end that pass. */
  static List<Parameters> of(DistributionProvider provider) {
    List<Parameter> declared = provider.parameters();
    List<List<Object>> choices = new ArrayList<>();
    List<List<Object>> reversed = new ArrayList<>();
    for (int i = 0; i < declared.size(); i++) {
      choices.add(choices(declared.get(i), i, declared.size()));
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

  /** Values that rise with the position and values that fall, since conditions are often orders. */
  private static List<Object> choices(Parameter parameter, int position, int count) {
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
      return List.of(pair, new double[] {0.25, 0.75}, new double[] {0.5, 0.125, 0.375});
    }
    return DoubleStream.of(allowed).<Object>mapToObj(x -> x).toList();
  }

  private static Stream<Parameters> first(
      DistributionProvider provider, List<List<Object>> choices) {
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

  private static Stream<Parameters> valid(DistributionProvider provider, List<Object> values) {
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
