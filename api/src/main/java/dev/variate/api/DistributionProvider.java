package dev.variate.api;

import java.util.List;
import java.util.Optional;

/**
 * Makes a distribution available by name. Annotate it with {@code
 * AutoService(DistributionProvider.class)}; a named module also needs a {@code provides} entry.
 */
public interface DistributionProvider extends Plugin {
  /** The parameters, in order. */
  List<Parameter> parameters();

  /**
   * The distribution with these values. Declare the exact class as the return type.
   *
   * @throws IllegalArgumentException if the values do not go together
   */
  Distribution create(Parameters values);

  /**
   * Whether numbers keep the conditions that {@link Parameter#and} describes, such as limits in
   * order. Calls with parameters ask this before {@link #create}, and so give NaN without the cost
   * of an exception. Return false only for numbers that {@code create} refuses. A {@link
   * DirectProvider} is not asked.
   *
   * @param values a number for each parameter, in order, defaults included, or the numbers of the
   *     list if the family takes a list. Each keeps its own rule. Leave the array as it is.
   */
  default boolean meetsConditions(double[] values) {
    return true;
  }

  /**
   * The values that would make this distribution again, or nothing if it is not one of this
   * provider's. Snapshots of a distribution made by its constructor need them.
   *
   * <p>By default it recognises the class that {@link #create} declares, and reads a record's
   * components in order, or else the public methods or getters that are named after the parameters.
   */
  default Optional<Parameters> parametersOf(Distribution distribution) {
    return Accessors.read(this, this::parameters, distribution);
  }

  /**
   * Other sets of parameters that expressions and configurations may give, such as a mean and a
   * standard deviation. The first that takes all the given names and lacks no value is used.
   */
  default List<Spelling> spellings() {
    return List.of();
  }

  /**
   * What this family tends to at values just outside its rules, such as the constant for a spread
   * of zero. Expressions and configurations give it instead of a refusal.
   *
   * <p>It is asked only after the values were refused, so any of them may break its rule. Check
   * them all, and return nothing to let the refusal stand.
   *
   * @param values a number for each parameter, in order, defaults included; none is NaN
   */
  default Optional<LimitingCase> limitingCase(double[] values) {
    return Optional.empty();
  }
}
