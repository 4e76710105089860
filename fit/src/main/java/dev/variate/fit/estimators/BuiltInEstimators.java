package dev.variate.fit.estimators;

import static java.util.Map.entry;

import dev.variate.fit.data.SortedSample;
import dev.variate.fit.search.FitProblem;
import dev.variate.fit.search.GlobalSearch;
import dev.variate.fit.search.ProfileSearch;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Which method serves which built-in family, and in which cases. */
public final class BuiltInEstimators {
  private record Method(Predicate<FitProblem> serves, Function<FitProblem, double[]> estimate) {}

  private static final Predicate<FitProblem> EXACT = problem -> !problem.data().hasCensoring();

  private static final Map<String, Method> METHODS =
      Map.ofEntries(
          method("bernoulli", EXACT, CountEstimators::bernoulli),
          method("binomial", EXACT, CountEstimators::binomial),
          method("discrete-uniform", EXACT, CountEstimators::discreteUniform),
          method("exponential", ClosedFormEstimators::exponential),
          method("gamma", EXACT.and(free(1)), GammaEstimators::gamma),
          method("generalized-pareto", ExtremeValueEstimators::generalizedPareto),
          method("geometric", EXACT, CountEstimators::geometric),
          method("gev", ExtremeValueEstimators::gev),
          method("gumbel", EXACT.and(free(0)), ExtremeValueEstimators::gumbel),
          method("half-normal", EXACT, ClosedFormEstimators::halfNormal),
          method("invgamma", EXACT.and(free(1)), GammaEstimators::inverseGamma),
          method("laplace", EXACT, ClosedFormEstimators::laplace),
          method("log-uniform", EXACT, ClosedFormEstimators::logUniform),
          method("lognormal", EXACT, ClosedFormEstimators::lognormal),
          method("maxwell", EXACT, ClosedFormEstimators::maxwell),
          method("nakagami", EXACT.and(free(1)), GammaEstimators::nakagami),
          method("negative-binomial", EXACT, CountEstimators::negativeBinomial),
          method("normal", EXACT, ClosedFormEstimators::normal),
          method("pareto", ClosedFormEstimators::pareto),
          method("poisson", EXACT, CountEstimators::poisson),
          method("rayleigh", ClosedFormEstimators::rayleigh),
          method("stable", BuiltInEstimators::stable),
          method("triangular", EXACT.and(free(2)), BuiltInEstimators::triangular),
          method("uniform", EXACT, ClosedFormEstimators::uniform),
          method("wald", EXACT, ClosedFormEstimators::wald),
          method("weibull", free(1), ExtremeValueEstimators::weibull));

  private BuiltInEstimators() {}

  private static Map.Entry<String, Method> method(
      String name, Predicate<FitProblem> serves, Function<FitProblem, double[]> estimate) {
    return entry(name, new Method(serves, estimate));
  }

  private static Map.Entry<String, Method> method(
      String name, Function<FitProblem, double[]> estimate) {
    return method(name, problem -> true, estimate);
  }

  private static Predicate<FitProblem> free(int index) {
    return problem -> !problem.isFixed(index);
  }

  /** The estimate for a family that is known to be a built-in, unless it is left to the search. */
  public static Optional<double[]> estimate(FitProblem problem) {
    return Optional.ofNullable(METHODS.get(problem.family().provider().name()))
        .filter(method -> method.serves().test(problem))
        .map(method -> method.estimate().apply(problem));
  }

  /** Each member tabulates its density, so thousands of starting values would take minutes. */
  private static double[] stable(FitProblem problem) {
    SortedSample exact = problem.sample().fine().exact();
    // A symmetric member's quartiles lie about one scale from its location, whatever alpha is.
    double scale = (exact.quantile(0.75) - exact.quantile(0.25)) / 2;
    return GlobalSearch.maximizeFrom(problem, 1.5, 0, scale, exact.quantile(0.5));
  }

  /** The likelihood has a peak with the mode at each value (Oliver 1972). */
  private static double[] triangular(FitProblem problem) {
    double mode = ProfileSearch.bestObservedValue(problem, 2);
    return GlobalSearch.maximize(problem.fixing(2, mode), List.of());
  }
}
