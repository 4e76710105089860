package dev.variate.api;

import java.util.List;
import java.util.function.Function;

/**
 * Another way to give a distribution's parameters. It converts to the provider's own, which are
 * what a snapshot holds. For a second name of one parameter, use {@link Parameter#alias} instead.
 *
 * <pre>{@code
 * new Spelling.Named(
 *     List.of(SHAPE, Parameter.positive("scale")),
 *     given -> List.of(given.get("shape"), 1 / given.get("scale")));
 * }</pre>
 *
 * <p>A conversion returns the provider's values in order, as {@link Parameters#of} takes them, or
 * throws an {@link IllegalArgumentException} that says why no member of the family fits. It may
 * instead return a list of one {@link LimitingCase}. Sampled values depend on its last bits, so it
 * should use {@link StrictMath}.
 */
public sealed interface Spelling {
  /**
   * Other parameters, given by name. Leading ones that are the provider's own may also be given by
   * position, as in {@code gamma(2, scale=3)}.
   *
   * @param parameters the names and rules of what the user gives
   * @param conversion from their checked values to the provider's own, in order
   */
  record Named(List<Parameter> parameters, Function<Parameters, List<?>> conversion)
      implements Spelling {
    /** Copies the list. */
    public Named {
      parameters = List.copyOf(parameters);
    }
  }

  /**
   * Any {@code count} percentiles, as in {@code lognormal(p10=8, p90=77)}; {@code median} is {@code
   * p50}.
   *
   * @param count how many percentiles determine a member of the family
   * @param conversion from the percentiles, in rising order of both probability and value, to the
   *     provider's own values, in order
   */
  record Percentiles(int count, Function<List<Percentile>, List<?>> conversion)
      implements Spelling {
    /** Refuses a count below 1. */
    public Percentiles {
      Parameter.count("count", 1).check(count);
    }
  }

  /**
   * One percentile that the user gave: {@code p90=77} has the probability 0.9 and the value 77.
   *
   * @param probability the chance of lying at or below the value, strictly between 0 and 1
   * @param value a finite number
   */
  record Percentile(double probability, double value) {}

  /**
   * A name on whose meaning libraries disagree, and which is therefore refused.
   *
   * @param name the name, which must not also be a parameter or an alias
   * @param choices a sentence that says what to write for each meaning
   */
  record Ambiguous(String name, String choices) implements Spelling {}
}
