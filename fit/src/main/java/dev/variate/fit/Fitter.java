package dev.variate.fit;

import dev.variate.api.Distribution;
import dev.variate.api.Observations;
import dev.variate.fit.data.Lazy;
import dev.variate.fit.data.Sample;
import dev.variate.fit.search.FitProblem;
import dev.variate.registry.Family;
import dev.variate.registry.Registry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Fits families of distributions to one set of observations, by maximum likelihood and without
 * starting values.
 *
 * <pre>{@code
 * Fitter fitter = Fitter.of(registry, Observations.of(values));
 * Distribution best = fitter.rank().best().distribution();
 * FitResult weibull = fitter.fit("weibull", Map.of("k", 1.5));
 * }</pre>
 *
 * <p>A fitter is immutable and safe to share. Its fits share the work of sorting the data.
 */
public final class Fitter {
  private final Registry registry;
  private final Sample sample;
  private final Lazy<EmpiricalCdf> empirical;

  private Fitter(Registry registry, Sample sample) {
    this.registry = registry;
    this.sample = sample;
    this.empirical = new Lazy<>(() -> new EmpiricalCdf(sample));
  }

  /** A fitter of the registry's families, plugins included, to these data. */
  public static Fitter of(Registry registry, Observations data) {
    return new Fitter(registry, new Sample(data));
  }

  /**
   * The member of a family that makes the data most likely.
   *
   * @throws IllegalArgumentException with the reason, if the family is unknown, cannot give these
   *     values, or has no most likely member
   */
  public FitResult fit(String family) {
    return fit(family, Map.of());
  }

  /** As {@link #fit(String)}, with some parameters held at these values. */
  public FitResult fit(String family, Map<String, Double> fixed) {
    FitProblem problem = problem(family, fixed);
    try {
      return solve(problem);
    } catch (IllegalArgumentException reason) {
      throw new IllegalArgumentException(
          "cannot fit " + problem.family().name() + ": " + reason.getMessage(), reason);
    }
  }

  /** Fits and ranks the common families that suit the data's kind and range. */
  public Ranking rank() {
    return rank(looksLikeCounts() ? discreteFamilies() : continuousFamilies());
  }

  /**
   * Fits these families and ranks them. One that cannot be fitted stops no other.
   *
   * @throws IllegalArgumentException if a name is unknown, or discrete and continuous families
   *     would be compared
   */
  public Ranking rank(List<String> families) {
    return rank(families, Map.of(), family -> {});
  }

  /**
   * As {@link #rank(List)}, with fixed parameters and a report of progress.
   *
   * @param fixed values to hold, by name; every family must have those parameters
   * @param progress is told each family's name before the work on it starts
   */
  public Ranking rank(List<String> families, Map<String, Double> fixed, Consumer<String> progress) {
    Map<String, FitProblem> problems = new LinkedHashMap<>();
    for (String name : families) {
      FitProblem problem = problem(name, fixed);
      problems.putIfAbsent(problem.family().name(), problem);
    }
    List<FitResult> fits = new ArrayList<>();
    Map<String, String> failures = new LinkedHashMap<>();
    problems.forEach(
        (name, problem) -> {
          progress.accept(name);
          try {
            FitResult fit = solve(problem);
            if (Double.isFinite(fit.logLikelihood())) {
              fits.add(fit);
            } else {
              failures.put(name, "the log likelihood is " + fit.logLikelihood());
            }
          } catch (IllegalArgumentException reason) {
            failures.put(name, String.valueOf(reason.getMessage()));
          } catch (RuntimeException | LinkageError brokenPlugin) {
            failures.put(name, "it failed with " + brokenPlugin);
          }
        });
    checkOneKind(fits);
    fits.sort(Comparator.comparingDouble(FitResult::aic));
    return new Ranking(fits, failures);
  }

  private static void checkOneKind(List<FitResult> fits) {
    for (FitResult discrete : fits) {
      for (FitResult other : fits) {
        if (discrete.distribution() instanceof Distribution.Discrete
            && !(other.distribution() instanceof Distribution.Discrete)) {
          throw new IllegalArgumentException(
              "%s is discrete and %s is continuous, and a probability cannot be ranked against a density"
                  .formatted(discrete.family(), other.family()));
        }
      }
    }
  }

  /** Whether the values look like counts, so that {@link #rank()} tries the discrete families. */
  public boolean looksLikeCounts() {
    return CommonFamilies.areCounts(sample);
  }

  /** The common discrete families that suit the data's range. Later releases may add to them. */
  public List<String> discreteFamilies() {
    return builtIns(CommonFamilies.discrete(sample.data()));
  }

  /** The common continuous families that suit the data's range. Later releases may add to them. */
  public List<String> continuousFamilies() {
    return builtIns(CommonFamilies.continuous(sample.data()));
  }

  private List<String> builtIns(List<String> names) {
    return names.stream().map(name -> registry.family(Estimation.BUILT_IN + name).name()).toList();
  }

  private FitProblem problem(String name, Map<String, Double> fixed) {
    Family family = registry.family(name);
    return new FitProblem(family, sample, FixedValues.of(family, fixed));
  }

  private FitResult solve(FitProblem problem) {
    return new FitResult(registry, problem, Estimation.solve(registry, problem), empirical);
  }
}
