package dev.variate.fit;

import static org.hipparchus.util.FastMath.log;

import dev.variate.api.Distribution;
import dev.variate.fit.data.Lazy;
import dev.variate.fit.search.FitProblem;
import dev.variate.fit.search.StandardErrors;
import dev.variate.registry.Registry;
import dev.variate.registry.streams.NumberText;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One family's maximum likelihood estimate. Its statistics are computed when they are first asked
 * for, so it keeps the data; {@link #distribution} does not.
 */
public final class FitResult {
  private final Registry registry;
  private final FitProblem problem;
  private final double[] values;
  private final Distribution distribution;
  private final Lazy<Double> logLikelihood;
  private final Lazy<Map<String, Double>> standardErrors;
  private final Lazy<GoodnessOfFit> goodness;

  FitResult(Registry registry, FitProblem problem, double[] values, Lazy<EmpiricalCdf> empirical) {
    Distribution fitted = problem.create(values);
    this.registry = registry;
    this.problem = problem;
    this.values = values;
    this.distribution = fitted;
    logLikelihood = new Lazy<>(() -> problem.sample().full().log(fitted));
    standardErrors = new Lazy<>(() -> byName(problem, StandardErrors.at(problem, values)));
    goodness = new Lazy<>(() -> GoodnessOfFit.of(fitted, empirical.get()));
  }

  private static Map<String, Double> byName(FitProblem problem, double[] numbers) {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int i = 0; i < numbers.length; i++) {
      if (!Double.isNaN(numbers[i])) {
        named.put(problem.name(i), numbers[i]);
      }
    }
    return Collections.unmodifiableMap(named);
  }

  /** The family's name in the registry. */
  public String family() {
    return problem.family().name();
  }

  /** The fitted distribution. */
  public Distribution distribution() {
    return distribution;
  }

  /** The expression from which the registry gives the distribution back exactly. */
  public String expression() {
    try {
      String written = registry.expression(distribution);
      if (written.startsWith(family() + "(") || written.startsWith("\"")) {
        return written;
      }
    } catch (IllegalStateException unrecognised) {
      // The registry cannot write every plugin's distributions, so the estimates are written below.
    }
    return Arrays.stream(values)
        .mapToObj(NumberText::of)
        .collect(Collectors.joining(", ", family() + "(", ")"));
  }

  /** All parameters by name and in order, the fixed ones too. */
  public Map<String, Double> parameters() {
    return byName(problem, values);
  }

  /**
   * Standard errors from the observed information. A parameter has none if it is fixed or an
   * integer, or lies on an edge or a kink of the likelihood, as the limits of a uniform do.
   */
  public Map<String, Double> standardErrors() {
    return standardErrors.get();
  }

  /** The log likelihood at the maximum, with all its constants. */
  public double logLikelihood() {
    return logLikelihood.get();
  }

  /** Akaike's information criterion. Fixed parameters do not count. */
  public double aic() {
    return 2.0 * problem.free().length - 2 * logLikelihood();
  }

  /** The Bayesian information criterion, with the total weight as the sample size. */
  public double bic() {
    return problem.free().length * log(problem.data().totalWeight()) - 2 * logLikelihood();
  }

  /**
   * The Kolmogorov-Smirnov statistic: the greatest distance between the fitted distribution
   * function and that of the data, which with censoring is the Kaplan-Meier estimate. It is NaN if
   * the family has no cdf. The usual tables of p-values do not apply, since the parameters come
   * from the same data.
   */
  public double kolmogorovSmirnov() {
    return goodness.get().kolmogorovSmirnov();
  }

  /**
   * The Anderson-Darling statistic A², a distance like {@link #kolmogorovSmirnov} that stresses the
   * tails. It is infinite if a value lies on an end of a continuous distribution's support.
   */
  public double andersonDarling() {
    return goodness.get().andersonDarling();
  }

  /**
   * Whether the distribution describes the data badly: {@link #kolmogorovSmirnov} is both beyond
   * chance and large enough to matter. This is a rule of thumb, which later releases may refine.
   */
  public boolean isPoor() {
    return goodness.get().poor();
  }

  /** The {@link #expression}. */
  @Override
  public String toString() {
    return expression();
  }
}
