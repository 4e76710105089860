package dev.variate.distributions.composed.laws;

import dev.variate.api.AbstractDistributionProvider;
import dev.variate.api.Distribution;
import dev.variate.api.Parameters;
import java.util.Arrays;
import java.util.Optional;

/** The provider of a composed law. */
public abstract class Combinator extends AbstractDistributionProvider {
  Combinator(String name, String summary, String... aliases) {
    super(name, summary, aliases);
  }

  /** The law with these values, or a refusal if they do not go together. */
  abstract Law law(Parameters values);

  @Override
  public Distribution create(Parameters values) {
    return Composition.of(this, values);
  }

  /** The distribution with these values, in the order of the parameters. */
  public final Distribution of(Object... values) {
    return create(Parameters.of(parameters(), Arrays.asList(values)));
  }

  @Override
  public final Optional<Parameters> parametersOf(Distribution distribution) {
    return distribution instanceof Composition composed
        ? composed.parametersFor(this)
        : Optional.empty();
  }
}
