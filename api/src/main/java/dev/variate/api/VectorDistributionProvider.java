package dev.variate.api;

import java.util.List;
import java.util.Optional;

/**
 * Makes a distribution of vectors available by name. Annotate it with {@code
 * AutoService(VectorDistributionProvider.class)}; a named module also needs a {@code provides}
 * entry. It shares one set of names with engines and distributions.
 */
public interface VectorDistributionProvider extends Plugin {
  /** The parameters, in order. */
  List<Parameter> parameters();

  /**
   * The distribution with these values. Declare the exact class as the return type.
   *
   * @throws IllegalArgumentException if the values do not go together
   */
  VectorDistribution create(Parameters values);

  /** As {@link DistributionProvider#parametersOf}, with the same default. */
  default Optional<Parameters> parametersOf(VectorDistribution distribution) {
    return Accessors.read(this, this::parameters, distribution);
  }
}
