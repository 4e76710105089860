package dev.variate.distributions.profiles.stdlib;

import dev.variate.api.Distribution;
import dev.variate.api.DistributionProvider;
import dev.variate.api.Parameter;
import dev.variate.api.Parameters;
import dev.variate.distributions.Normal;
import java.util.List;
import java.util.Optional;

/** The standard normal distribution under the name of one of stdlib's methods for it. */
record NormalMethodProvider(String name, String summary) implements DistributionProvider {
  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public Normal create(Parameters values) {
    return new Normal(0, 1);
  }

  /** A {@code Normal} made by its constructor is saved as {@code normal}, never as a method. */
  @Override
  public Optional<Parameters> parametersOf(Distribution distribution) {
    return Optional.empty();
  }
}
