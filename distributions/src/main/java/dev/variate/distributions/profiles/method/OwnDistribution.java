package dev.variate.distributions.profiles.method;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.distributions.Normal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Provides a name that exists under a profile only, such as that of one of its library's methods.
 *
 * @param law the distribution that the profile's values follow, for given parameters
 */
public record OwnDistribution(
    String name,
    List<String> aliases,
    String summary,
    List<Parameter> parameters,
    Function<Parameters, Distribution> law)
    implements DistributionProvider {

  /** The standard normal distribution under the name of a method for it. */
  public static DistributionProvider standardNormal(String name, String summary) {
    return new OwnDistribution(name, List.of(), summary, List.of(), values -> new Normal(0, 1));
  }

  @Override
  public Distribution create(Parameters values) {
    return law.apply(values);
  }

  /** A distribution made by its constructor is saved under its family's name, never this one. */
  @Override
  public Optional<Parameters> parametersOf(Distribution distribution) {
    return Optional.empty();
  }
}
