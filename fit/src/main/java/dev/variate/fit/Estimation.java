package dev.variate.fit;

import dev.variate.api.Estimator;
import dev.variate.api.Observations;
import dev.variate.api.Parameter;
import dev.variate.fit.data.Sample;
import dev.variate.fit.estimators.BuiltInEstimators;
import dev.variate.fit.search.FitProblem;
import dev.variate.fit.search.GlobalSearch;
import dev.variate.fit.search.NoMaximumException;
import dev.variate.registry.Family;
import dev.variate.registry.Registry;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Chooses the way to a family's maximum: its own estimator, a built-in one, or the search. */
final class Estimation {
  static final String BUILT_IN = "variate:";

  private Estimation() {}

  /** The values of all parameters, or an {@link IllegalArgumentException} with the reason. */
  static double[] solve(Registry registry, FitProblem problem) {
    Observations data = problem.data();
    for (Parameter parameter : problem.family().parameters()) {
      if (parameter.kind() != Parameter.Kind.NUMBER) {
        throw new IllegalArgumentException(
            "only parameters that are single numbers can be estimated, but "
                + parameter.name()
                + " is "
                + parameter.rule());
      }
    }
    if (problem.sample().exactShare() == 0) {
      throw problem.noMaximum("all the values are censored");
    }
    if (problem.free().length == 0) {
      double[] values = problem.complete(new double[problem.size()]);
      GlobalSearch.checkPossible(problem, values);
      return values;
    }
    try {
      return direct(registry, problem)
          .orElseGet(() -> GlobalSearch.maximize(problem, hints(registry, problem)));
    } catch (NoMaximumException reason) {
      // A search on equal values names a parameter that runs off, which hides the cause.
      boolean equal = data.min() == data.max() && !data.hasCensoring();
      throw equal ? problem.noMaximum("the values are all equal") : reason;
    }
  }

  private static Optional<double[]> direct(Registry registry, FitProblem problem) {
    if (problem.family().provider() instanceof Estimator estimator) {
      return own(estimator, problem);
    }
    return isBuiltIn(registry, problem.family())
        ? BuiltInEstimators.estimate(problem)
        : Optional.empty();
  }

  private static boolean isBuiltIn(Registry registry, Family family) {
    try {
      return registry.family(BUILT_IN + family.provider().name()).provider().getClass()
          == family.provider().getClass();
    } catch (IllegalArgumentException noSuchBuiltIn) {
      return false;
    }
  }

  private static Optional<double[]> own(Estimator estimator, FitProblem problem) {
    Map<String, Double> fixed = new LinkedHashMap<>();
    for (int i = 0; i < problem.size(); i++) {
      if (problem.isFixed(i)) {
        fixed.put(problem.name(i), problem.fixedOr(i, 0));
      }
    }
    Optional<Map<String, Double>> answer =
        estimator.estimate(problem.data(), Collections.unmodifiableMap(fixed));
    if (answer.isEmpty()) {
      return Optional.empty();
    }
    double[] values = problem.complete(new double[problem.size()]);
    for (int index : problem.free()) {
      Double value = answer.get().get(problem.name(index));
      if (value == null) {
        throw new IllegalArgumentException("its estimator gave no " + problem.name(index));
      }
      values[index] = value;
    }
    GlobalSearch.checkPossible(problem, values);
    return Optional.of(values);
  }

  /** An estimator that cannot honour the censoring or the fixed values still gives a good start. */
  private static List<double[]> hints(Registry registry, FitProblem problem) {
    Observations data = problem.data();
    if (!data.hasCensoring() && problem.free().length == problem.size()) {
      return List.of();
    }
    double[] none = new double[problem.size()];
    Arrays.fill(none, Double.NaN);
    Sample exact =
        data.hasCensoring()
            ? new Sample(data.withCensoring(new boolean[data.size()]))
            : problem.sample();
    try {
      return direct(registry, new FitProblem(problem.family(), exact, none)).stream().toList();
    } catch (IllegalArgumentException noEstimate) {
      return List.of();
    }
  }
}
