package dev.variate.api;

import java.util.Map;
import java.util.Optional;

/**
 * A {@link DistributionProvider} that has its own way to the maximum likelihood estimate, such as a
 * closed form. Without one, a family is fitted by a numerical search.
 */
public interface Estimator extends DistributionProvider {
  /**
   * The parameters that maximise the likelihood, by name; or nothing, to leave this case to the
   * search. Return nothing unless the weights, the censoring and the fixed values are all honoured.
   *
   * @param data observations whose weights are above 0, and of which at least one is exact
   * @param fixed the values that must not change, by the parameters' own names; the result need not
   *     repeat them
   * @throws IllegalArgumentException with the reason, if the likelihood has no maximum
   */
  Optional<Map<String, Double>> estimate(Observations data, Map<String, Double> fixed);
}
